// Random Java over all primitive types. Each case is a method that prints a value, and then every variable.
const VALUES = {
  byte: ['0', '1', '-1', '7', '127', '-128', '-93'].map((value) => `(byte) ${value}`),
  short: ['0', '1', '-1', '255', '32767', '-32768', '12345'].map((value) => `(short) ${value}`),
  char: ["'a'", "'7'", "'\\0'", "'\\u00e9'", "'\\u8000'", "'\\uffff'", "'`'", "'\\\\'"],
  int: ['0', '1', '-1', '2', '31', '32', '33', '64', '-65', '16777217', '2147483647', '-2147483648', '0xCAFEBABE'],
  long: [
    '0L',
    '1L',
    '-1L',
    '63L',
    '4294967296L',
    '9007199254740993L',
    '1152921573326323713L',
    'Long.MAX_VALUE',
    'Long.MIN_VALUE',
  ],
  float: [
    '0f',
    '-0f',
    '0.1f',
    '1.5f',
    '-2.5f',
    '1e10f',
    '16777216f',
    '1.4e-45f',
    'Float.MAX_VALUE',
    'Float.NaN',
    'Float.NEGATIVE_INFINITY',
  ],
  double: [
    '0.0',
    '-0.0',
    '0.1',
    '-7.6',
    '1e7',
    '1e-4',
    '6.5e9',
    '9.223372036854776E18',
    '4.9e-324',
    '1e308',
    'Double.NaN',
    'Double.POSITIVE_INFINITY',
  ],
  boolean: ['true', 'false'],
};
const TYPES = Object.keys(VALUES);
const NUMERIC = TYPES.slice(0, 7);
const INTEGRAL = TYPES.slice(0, 5);
const CASES_PER_CLASS = 250;

const boxOf = (type) => ({ char: 'Character', int: 'Integer' })[type] ?? type[0].toUpperCase() + type.slice(1);

/** The types that Java converts to `type` without a cast. */
const widensTo = (type) =>
  ({ boolean: ['boolean'], char: ['char'] })[type] ?? NUMERIC.slice(0, NUMERIC.indexOf(type) + 1);

/** Each type lives in a local, a static field, an instance field, an array and a box. */
const variablesOf = (type) => [
  `${type}Local`,
  `${type}Static`,
  `holder.${type}Field`,
  `${type}Array[0]`,
  `${type}Array[1]`,
  `${type}Box`,
];

class Generator {
  constructor(seed) {
    this.state = BigInt(seed);
    this.loops = 0;
  }

  bits() {
    this.state = BigInt.asUintN(64, this.state * 6364136223846793005n + 1442695040888963407n);
    return Number(this.state >> 32n);
  }

  pick(choices) {
    return choices[Math.floor((this.bits() / 2 ** 32) * choices.length)];
  }

  literal(type) {
    if (type === 'boolean' || this.bits() % 2) return this.pick(VALUES[type]);
    const int = this.bits() >> (this.bits() % 32);
    if (type === 'long') return `${BigInt.asIntN(64, BigInt(int) * BigInt(this.bits()) + BigInt(this.bits()))}L`;
    if (type === 'float' || type === 'double') return `${int}e${(this.bits() % 30) - 18}${type[0]}`;
    return type === 'int' ? `${int}` : `(${type}) ${int}`;
  }

  /** Some places have a side effect, which shows if it runs twice or out of order. */
  place(type) {
    return this.pick([
      ...variablesOf(type),
      `${type}Array[ticks++ & 1]`,
      `tick().${type}Field`,
      `${type}Array[ticks % 3]`,
    ]);
  }

  /** An expression of exactly this type, or of its box. */
  expression(type, depth) {
    if (depth === 0) return `(${this.bits() % 3 ? this.place(type) : this.literal(type)})`;
    const of = (types) => this.expression(this.pick(types), this.bits() % depth);
    const forms = [
      () => {
        // Java widens or boxes, but not both.
        const place = this.place(type);
        return `${place} = ${of(place.endsWith('Box') ? [type] : widensTo(type))}`;
      },
      () => this.compound(type, depth),
      () => `${of(['boolean'])} ? ${of([type])} : ${of([type])}`,
      () => `${type}Of(${of(widensTo(type))})`,
      ...(type === 'boolean' ? this.booleanForms(of) : this.numericForms(type, of)),
    ];
    return `(${this.pick(forms)()})`;
  }

  booleanForms(of) {
    return [
      () => `!${of(['boolean'])}`,
      () => `${of(['boolean'])} ${this.pick(['&&', '||', '&', '|', '^'])} ${of(['boolean'])}`,
      // The casts keep == from comparing boxes, whose identity Java leaves open.
      () => `(boolean) ${of(['boolean'])} ${this.pick(['==', '!='])} ${of(['boolean'])}`,
      () => `+${of(NUMERIC)} ${this.pick(['==', '!='])} ${of(NUMERIC)}`,
      () => `${of(NUMERIC)} ${this.pick(['<', '<=', '>', '>='])} ${of(NUMERIC)}`,
    ];
  }

  numericForms(type, of) {
    const cast = () => {
      const from = this.pick(NUMERIC);
      return `(${type}) (${from}) ${of([from])}`;
    };
    const forms = [cast, cast, () => this.increment(type)];
    if (['byte', 'short', 'char'].includes(type)) return forms;

    const promoted = type === 'int' ? widensTo('int') : [type];
    const binary = (operators) => () => {
      const operands = [of(promoted), of(widensTo(type))];
      return (this.bits() % 2 ? operands : operands.reverse()).join(` ${this.pick(operators)} `);
    };
    const arithmetic = binary(['+', '-', '*', '/', '%']);
    forms.push(arithmetic, arithmetic, arithmetic, arithmetic, () => `${this.pick(['-', '+'])}${of(promoted)}`);
    forms.push(
      () =>
        `${of(['boolean'])} ? ${this.place(type)} : ${of(widensTo(type).filter((each) => type !== 'int' || each === 'int'))}`,
    );
    // Without parentheses, so that precedence is tested too.
    forms.push(() => `${arithmetic()} ${this.pick(['+', '-', '*'])} ${arithmetic()}`);
    if (!INTEGRAL.includes(type)) return forms;
    const shift = () => `${of(promoted)} ${this.pick(['<<', '>>', '>>>'])} ${of(INTEGRAL)}`;
    const bitwise = binary(['&', '|', '^']);
    return [
      ...forms,
      shift,
      shift,
      bitwise,
      () => `${bitwise()} ${this.pick(['&', '|', '^'])} ${shift()}`,
      () => `~${of(promoted)}`,
    ];
  }

  increment(type) {
    const operator = this.pick(['++', '--']);
    return this.bits() % 2 ? `${operator}${this.place(type)}` : `${this.place(type)}${operator}`;
  }

  compound(type, depth) {
    const groups = [[['&', '|', '^'], ['boolean']]];
    if (type !== 'boolean') groups[0] = [['+', '-', '*', '/', '%'], NUMERIC];
    if (INTEGRAL.includes(type)) groups.push([['&', '|', '^', '<<', '>>', '>>>'], INTEGRAL]);
    const [operators, operandTypes] = this.pick(groups);
    let place = this.place(type);
    // Java narrows the result for a primitive, but not for a box.
    if (place.endsWith('Box') && type !== 'boolean') {
      if (['int', 'long', 'float', 'double'].includes(type)) {
        const fitting = operandTypes.filter((each) => widensTo(type).includes(each));
        return `${place} ${this.pick(operators)}= ${this.expression(this.pick(fitting), depth - 1)}`;
      }
      place = `${type}Local`;
    }
    return `${place} ${this.pick(operators)}= ${this.expression(this.pick(operandTypes), depth - 1)}`;
  }

  statement(depth) {
    const type = this.pick(TYPES);
    const value = (types = widensTo(type)) => this.expression(this.pick(types), 2);
    const inner = () => this.statement(depth - 1);
    const name = `each${this.loops++}`;
    const simple = [
      () => `${this.compound(type, 3)};`,
      () => `${this.increment(this.pick(NUMERIC))};`,
      () => `${type}Local = ${value()};`,
      () => `text += ${value(TYPES)};`,
      () => `text += kind(${value(TYPES)});`,
      () => `text += (Object) ${value(TYPES)};`,
      () => `${type}Array = new ${type}[] {${value()}, ${value()}};`,
    ];
    const nested = [
      () => `if (${value(['boolean'])}) { ${inner()} } else ${inner()}`,
      () => `for (${this.pick(NUMERIC)} ${name} = 0; ${name} < 3; ${name}++) { text += ${name}; ${inner()} }`,
      () => `for (${type} ${name} : ${this.pick(widensTo(type))}Array) { text += ${name}; ${inner()} }`,
      () =>
        `switch (${value(widensTo('int'))} & 3) { case 0: ${inner()} case 1: ${inner()} break; default: ${inner()} }`,
      () => `try { ${inner()} } catch (ArithmeticException ${name}) { text += ${name}; } finally { ${inner()} }`,
    ];
    return this.pick(depth === 0 ? simple : [...simple, ...nested, ...nested])();
  }

  /** Even cases are expressions, and odd ones are statements. */
  testCase(index) {
    const code = index % 2 ? this.statement(2) : `text += ${this.expression(this.pick(TYPES), 4)};`;
    const used = TYPES.filter((type) => code.includes(`${type}Local`));
    const locals = used.map((type) => `${type} ${type}Local = ${this.literal(type)};`).join(' ');
    const shown = used.map((type) => ` + " " + ${type}Local`).join('');
    return `static void case${index}() { ${locals} try { ${code} } catch (RuntimeException e) { text += e; } show("${index}:"${shown}); }`;
  }
}

/** What all cases share. `show` prints it and sets it afresh, so that one difference does not spread to later cases. */
function stateClass(generator) {
  const perType = (line) => TYPES.map(line).join('\n');
  const shared = (type) => variablesOf(type).slice(1);
  const some = (type) => `new ${type}[] {${Array.from({ length: 23 }, () => generator.literal(type)).join(', ')}}`;
  return `public class State {
static State holder = new State();
static String text;
static int ticks, draws;
static State tick() { ticks++; return holder; }
${perType((type) => `${type} ${type}Field; static ${type} ${type}Static; static ${boxOf(type)} ${type}Box;`)}
${perType((type) => `static ${type}[] ${type}Array = new ${type}[2], ${type}Pool = ${some(type)};`)}
${perType((type) => `static ${type} ${type}Of(${type} value) { return value; }`)}
${perType((type) => `static String kind(${type} value) { return "${type}"; }`)}
static String kind(Object value) { return "box"; }
static void show(String start) {
System.out.println(start + " " + text + " " + ticks
${perType((type) =>
  shared(type)
    .map((name) => ` + " " + ${name}`)
    .join(''),
)});
text = "";
ticks = 0;
${perType((type) =>
  shared(type)
    .map((name) => `${name} = ${type}Pool[((draws = draws * 69069 + 1) >>> 8) % 23];`)
    .join(' '),
)}
}
}`;
}

/** Returns the Java files by name, and each case's source by its number. The class to run is Main. */
function generate(seed, count) {
  const generator = new Generator(seed);
  const cases = Array.from({ length: count }, (_, index) => generator.testCase(index));
  const files = { 'State.java': stateClass(generator) };
  const runs = [];
  for (let start = 0; start < count; start += CASES_PER_CLASS) {
    const methods = cases.slice(start, start + CASES_PER_CLASS);
    const calls = methods.map((_, index) => `case${start + index}();`).join(' ');
    files[`Cases${start}.java`] =
      `class Cases${start} extends State {\n${methods.join('\n')}\nstatic void run() { ${calls} }\n}`;
    runs.push(`Cases${start}.run();`);
  }
  files['Main.java'] =
    `public class Main { public static void main(String[] args) { State.show("start"); ${runs.join(' ')} } }`;
  return { files, cases };
}

module.exports = { generate, VALUES };
