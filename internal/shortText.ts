const { fromCharCode } = String;

/** The string of a few UTF-16 units. The usual lengths of an amount are spelt out, which saves a tenth of printing one. */
export function shortText(u: number[]): string {
  switch (u.length) {
    case 5:
      return fromCharCode(u[0], u[1], u[2], u[3], u[4]);
    case 6:
      return fromCharCode(u[0], u[1], u[2], u[3], u[4], u[5]);
    case 7:
      return fromCharCode(u[0], u[1], u[2], u[3], u[4], u[5], u[6]);
    case 8:
      return fromCharCode(u[0], u[1], u[2], u[3], u[4], u[5], u[6], u[7]);
    case 9:
      return fromCharCode(u[0], u[1], u[2], u[3], u[4], u[5], u[6], u[7], u[8]);
    case 10:
      return fromCharCode(u[0], u[1], u[2], u[3], u[4], u[5], u[6], u[7], u[8], u[9]);
    case 11:
      return fromCharCode(u[0], u[1], u[2], u[3], u[4], u[5], u[6], u[7], u[8], u[9], u[10]);
    case 12:
      return fromCharCode(u[0], u[1], u[2], u[3], u[4], u[5], u[6], u[7], u[8], u[9], u[10], u[11]);
    case 13:
      return fromCharCode(u[0], u[1], u[2], u[3], u[4], u[5], u[6], u[7], u[8], u[9], u[10], u[11], u[12]);
    default:
      return fromCharCode(...u);
  }
}
