export const emptyString = 'empty String';
export const multiplePoints = 'multiple points';

/** Like the JDK, quotes at most 1,000 characters. */
export const notAFloat = (text: string): string =>
  `For input string: "${text.length > 1000 ? `${text.slice(0, 497)} ... ${text.slice(-498)}` : text}"`;
