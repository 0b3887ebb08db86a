/** @type {(text: string) => string} One spelling for each number, since most of the libraries drop trailing zeros. */
function normalised(text) {
  const [, whole, fraction = '', exponent = 0] = /^(-?\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i.exec(text) ?? [];
  if (!whole) return text;
  const digits = `${BigInt(whole + fraction)}`;
  const kept = digits.replace(/0+$/, '');
  return kept ? `${kept}e${Number(exponent) - fraction.length + digits.length - kept.length}` : '0';
}

module.exports = { normalised };
