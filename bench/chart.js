const { times } = require('./report');

const [WIDTH, LABELS, BARS, BAR, GAP, TOP] = [760, 260, 440, 13, 7, 58];
const COLOURS = ['#2f6fb3', '#e39a2d'];

/**
 * An SVG of ratios, as bars that start from 1 on a log scale. Each row has one ratio for each series.
 * @type {(title: string, series: string[], rows: { label: string, ratios: number[] }[]) => string}
 */
function chart(title, series, rows) {
  const all = rows.flatMap(({ ratios }) => ratios);
  const [least, most] = [Math.min(...all, 1) / 1.1, Math.max(...all, 2)];
  const x = (ratio) => Math.round(LABELS + (BARS * Math.log(ratio / least)) / Math.log(most / least));
  const height = BAR * series.length + GAP;
  const bottom = TOP + height * rows.length;
  const box = (left, top, width, at) =>
    `<rect x="${left}" y="${top}" width="${width}" height="${BAR - 1}" fill="${COLOURS[at]}"/>`;
  const legend = series.flatMap((name, at) => [
    box(LABELS + 190 * at, 32, BAR, at),
    `<text x="${LABELS + 190 * at + 18}" y="43">${name}</text>`,
  ]);
  const bars = rows.flatMap(({ label, ratios }, index) => {
    const top = TOP + height * index;
    return [
      `<text x="${LABELS - 10}" y="${top + (height - GAP) / 2 + 4}" text-anchor="end">${label}</text>`,
      ...ratios.flatMap((ratio, at) => [
        box(Math.min(x(ratio), x(1)), top + BAR * at, Math.abs(x(ratio) - x(1)), at),
        `<text x="${Math.max(x(ratio), x(1)) + 5}" y="${top + BAR * at + 10}" font-size="11">${times(ratio)}</text>`,
      ]),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 26}" font-family="sans-serif" font-size="13">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<text x="${LABELS}" y="22" font-weight="bold">${title} (log scale)</text>`,
    ...legend,
    ...bars,
    `<path d="M${x(1)} ${TOP - 6}V${bottom}" stroke="#000"/>`,
    `<text x="${x(1)}" y="${bottom + 16}" text-anchor="middle">1×</text>`,
    '</svg>\n',
  ].join('\n');
}

module.exports = { chart };
