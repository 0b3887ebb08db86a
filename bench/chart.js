const [WIDTH, LABELS, BARS, ROW, TOP] = [760, 230, 380, 28, 40];

/** @type {(bars: { label: string, ratio: number, peer: string }[]) => string} An SVG of ratios, on a log scale from ½. */
function chart(bars) {
  const most = Math.max(...bars.map(({ ratio }) => ratio));
  const x = (ratio) => Math.round(LABELS + (BARS * Math.log(2 * ratio)) / Math.log(2 * most));
  const bottom = TOP + ROW * bars.length;
  const rows = bars.flatMap(({ label, ratio, peer }, index) => {
    const y = TOP + ROW * index;
    return [
      `<text x="${LABELS - 10}" y="${y + 15}" text-anchor="end">${label}</text>`,
      `<rect x="${LABELS}" y="${y}" width="${x(ratio) - LABELS}" height="20" fill="#2f6fb3"/>`,
      `<text x="${Math.max(x(ratio), x(1)) + 6}" y="${y + 15}">${ratio.toFixed(1)}× ${peer}</text>`,
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 26}" font-family="sans-serif" font-size="13">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<text x="${LABELS}" y="22" font-weight="bold">javalib's speed over the fastest peer (log scale)</text>`,
    ...rows,
    `<path d="M${x(1)} ${TOP - 6}V${bottom}" stroke="#000" stroke-dasharray="3"/>`,
    `<text x="${x(1)}" y="${bottom + 16}" text-anchor="middle">1×</text>`,
    '</svg>\n',
  ].join('\n');
}

module.exports = { chart };
