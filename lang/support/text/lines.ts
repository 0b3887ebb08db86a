/** The lines of a text, each of which ends with '\n', '\r', '\r\n' or, if it is not empty, with the text. */
export function* linesOf(text: string): Generator<string> {
  for (let start = 0, end = 0; start < text.length; start = ++end) {
    while (end < text.length && text[end] !== '\n' && text[end] !== '\r') end++;
    yield text.slice(start, end);
    if (text[end] === '\r' && text[end + 1] === '\n') end++;
  }
}
