// Fills in the templates under transpilers/gwt/math: a public member declared without a body gets one that calls javalib.
// `=> expression` after it says what to return in place of `result`. That is for the operands and constants that the JDK
// and the compilers return as they are, and that programs compare with `==`.

/** @typedef {{ type: string, name: string }} Parameter */
/** @typedef {{ isStatic: boolean, result: string | undefined, name: string, parameters: Parameter[] }} Member */
/** @typedef {{ owner: 'Peer' | 'Library', jsName: string, declaration: string }} NativeMethod */

const BODILESS_MEMBER = /^ {2}public (static )?(?:([\w[\]]+) )?(\w+)\(([^)]*)\)(?: => (.*))?;$/gm;

/** Parameter types that javalib takes as the compilers represent them. Bridge converts the rest. */
const PASSED_AS_IS = new Set(['int', 'double', 'String', 'byte[]']);

/** For each result type that needs converting: its type in JavaScript, and the Java that converts it. */
const CONVERTED_RESULTS = {
  BigDecimal: ['Peer', 'new BigDecimal'],
  BigInteger: ['Peer', 'new BigInteger'],
  'BigDecimal[]': ['Peer[]', 'Bridge.toBigDecimals'],
  'BigInteger[]': ['Peer[]', 'Bridge.toBigIntegers'],
  RoundingMode: ['Peer', 'Bridge.toRoundingMode'],
  'byte[]': ['byte[]', 'Bridge.toBytes'],
  long: ['Object', 'Bridge.toLong'],
};

/** @type {(member: Member) => string} */
function jsNameOf({ result, name, parameters }) {
  if (!result) return `new${name}`;
  return name === 'valueOf' && parameters[0].type === 'double' ? 'valueOf$double' : name;
}

/** @type {(className: string, member: Member, returned?: string) => { statements: string[], native: NativeMethod }} */
function delegate(className, member, returned) {
  const { isStatic, result, parameters } = member;
  const jsName = jsNameOf(member);
  // The prefix keeps toString and hashCode clear of Object's, which the compilers dispatch in their own way.
  const javaName = `js_${jsName}`;
  const [jsResult, conversion] = result ? (CONVERTED_RESULTS[result] ?? [result]) : ['Peer'];

  const jsParameters = parameters.map(({ type }, index) => `${PASSED_AS_IS.has(type) ? type : 'Object'} p${index}`);
  const declaration = `@JsMethod(name = "${jsName}") ${jsResult} ${javaName}(${jsParameters.join(', ')});`;

  const args = parameters.map(({ type, name }) => (PASSED_AS_IS.has(type) ? name : `Bridge.toJs(${name})`));
  const receiver = !result ? 'Loader.library()' : isStatic ? `Loader.library().get${className}()` : 'peer';
  const call = `${receiver}.${javaName}(${args.join(', ')})`;
  const value = conversion ? `${conversion}(${call})` : call;
  const statements = returned
    ? [`${result} result = ${value};`, `return ${returned};`]
    : [result ? `return ${value};` : `peer = ${value};`];
  return { statements, native: { owner: result ? 'Peer' : 'Library', jsName, declaration } };
}

/**
 * @param {string} className
 * @param {string} template
 * @returns {{ source: string, natives: NativeMethod[] }} The finished class, and the JavaScript methods it calls.
 */
function expandTemplate(className, template) {
  const natives = [];
  const source = template.replace(BODILESS_MEMBER, (line, isStatic, result, name, list, returned) => {
    const parameters = [...list.matchAll(/([\w[\]]+) (\w+)/g)].map(([, type, name]) => ({ type, name }));
    const { statements, native } = delegate(
      className,
      { isStatic: Boolean(isStatic), result, name, parameters },
      returned,
    );
    natives.push(native);
    return [
      `${line.slice(0, line.indexOf(')'))}) {`,
      '    try {',
      ...statements.map((statement) => `      ${statement}`),
      '    } catch (RuntimeException caught) {',
      '      throw Failures.toJava(caught);',
      '    }',
      '  }',
    ].join('\n');
  });
  return { source, natives };
}

/** @type {(template: string) => string} The class's public members alone, for javac to compile an application against. */
function headerOf(template) {
  const members = [...template.matchAll(/^ {2}(public [^(=]*)(\([^)]*\)|= \d+)?/gm)].map(
    ([, start, rest = '= null']) => (rest.startsWith('(') ? `  ${start}${rest} { throw null; }` : `  ${start}${rest};`),
  );
  return `${template.slice(0, template.indexOf('{'))}{\n${members.join('\n')}\n}\n`;
}

module.exports = { expandTemplate, headerOf };
