import { indexOutOfRange } from '../../../internal/messages/arguments';

/** The message of an index exception, whose constructor `method` is given either that or the index. */
export function indexMessage(
  kind: string,
  messageOrIndex: unknown,
  indexArg: (value: unknown, method: string) => number | bigint,
  method: string,
): string | null | undefined {
  if (messageOrIndex == null || typeof messageOrIndex === 'string') return messageOrIndex;
  return indexOutOfRange(kind, indexArg(messageOrIndex, method));
}
