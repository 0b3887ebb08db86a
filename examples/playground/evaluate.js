// Reads a Java expression and makes its calls on javalib. Nothing that is typed runs as JavaScript. Numbers are kept in
// boxes, so that 5, 5L and 5.0 choose the overloads and print the text that they do in Java.
/* global java, javalib */

const PACKAGES = {
  lang: /^(Byte|Short|Integer|Long|Float|Double|String)$/,
  math: /^(BigDecimal|BigInteger|MathContext|RoundingMode)$/,
  text: /^((Number|Decimal|CompactNumber|Message|Choice)Format|DecimalFormatSymbols|(Parse|Field)Position)$/,
  util: /^(Locale|Currency)$/,
};
const TOKEN =
  /"(?:[^"\\]|\\.)*"|'[^\\]'|0x[\da-f_]+l?|(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:e[+-]?\d+)?[dfl]?|[a-z]\w*|\S/gi;
const WORDS = { true: true, false: false, null: null };

/** The members whose `number` is a float or a double. Those of Float and Double have their owner's type. */
const GIVES = {
  Double: /^(doubleValue|parseDouble|longBitsToDouble)$/,
  Float: /^(floatValue|parseFloat|intBitsToFloat|float16ToFloat)$/,
};
const GIVES_OWN_TYPE = /^(max|min|sum|NaN|\w+_(VALUE|NORMAL|INFINITY))$/;

/** @type {(value: unknown, owner: any, member: string) => unknown} */
function boxed(value, owner, member) {
  if (typeof value !== 'number') return value;
  const gives = (type) => GIVES[type].test(member) || (owner === java.lang[type] && GIVES_OWN_TYPE.test(member));
  return java.lang[Object.keys(GIVES).find(gives) ?? 'Integer'].valueOf(value);
}

/** @type {(sign: string, token: string) => unknown} */
function numberLiteral(sign, token) {
  const { Double, Float, Integer, Long } = java.lang;
  const text = token.replaceAll('_', '');
  if (!/^0x/i.test(text) && /[.edf]/i.test(text)) return (/f$/i.test(text) ? Float : Double).valueOf(sign + text);
  const digits = text.replace(/l$/i, '');
  const [box, parseUnsigned] = digits === text ? [Integer, Integer.parseUnsignedInt] : [Long, Long.parseUnsignedLong];
  // A hexadecimal literal may fill the sign bit.
  return /^0x/i.test(text) && !sign ? box.valueOf(parseUnsigned(digits.slice(2), 16)) : box.decode(sign + digits);
}

/** @type {(source: string) => string} What Java would print for the last of the statements. */
function evaluate(source) {
  const tokens = source.replace(/;\s*$/, '').match(TOKEN) ?? [];
  const variables = new Map();
  const accept = (token) => tokens[0] === token && !!tokens.shift();
  const unexpected = (wanted) => new SyntaxError(`expected ${wanted}, found ${tokens[0] ?? 'the end'}`);

  function className() {
    const home = Object.keys(PACKAGES).find((each) => PACKAGES[each].test(tokens[0]));
    if (!home) throw unexpected('a literal or a class such as BigDecimal');
    return java[home][tokens.shift()];
  }

  function argumentList() {
    if (!accept('(')) throw unexpected('(');
    const values = [];
    while (!accept(')')) {
      if (values.length && !accept(',')) throw unexpected(', or )');
      values.push(expression());
    }
    return values;
  }

  function primary() {
    const sign = accept('-') ? '-' : '';
    if (/^\.?\d/.test(tokens[0])) return numberLiteral(sign, tokens.shift());
    if (sign) throw unexpected('a number');
    if (/^".*"$/.test(tokens[0])) return JSON.parse(tokens.shift());
    if (/^'.'$/.test(tokens[0])) return tokens.shift()[1];
    if (variables.has(tokens[0])) return variables.get(tokens.shift());
    if (accept('parseAmount')) return javalib.parseAmount(...argumentList());
    if (Object.hasOwn(WORDS, tokens[0])) return WORDS[tokens.shift()];
    if (accept('new')) return new (className())(...argumentList());
    const type = className();
    if (tokens[0] !== '.') throw unexpected('.');
    return type;
  }

  function member(owner) {
    const name = tokens[0];
    const isCall = tokens[1] === '(';
    const isJava =
      Object(owner) === owner && !Array.isArray(owner) && /^(?!constructor$|call$|apply$|bind$)[a-z]/i.test(name);
    if (!isJava || (isCall ? typeof owner[name] !== 'function' : !/^[A-Z]/.test(name) || !(name in owner)))
      throw unexpected('a method or a constant');
    tokens.shift();
    return boxed(isCall ? owner[name](...argumentList()) : owner[name], owner, name);
  }

  function expression() {
    let value = primary();
    while (accept('.')) value = member(value);
    return value;
  }

  function statement() {
    // A declaration is `var` or a type, a name, and an equals sign.
    if (tokens[2] !== '=' || !tokens.slice(0, 2).every((token) => /^[a-z]/i.test(token))) return expression();
    const [, name] = tokens.splice(0, 3);
    return variables.set(name, expression()).get(name);
  }

  let value = statement();
  while (accept(';')) value = statement();
  if (tokens.length) throw unexpected('the end (operators are not read here)');
  if (value === undefined) return '';
  return Array.isArray(value) || ArrayBuffer.isView(value) ? `[${value.join(', ')}]` : `${value}`;
}

globalThis.evaluate = evaluate;
