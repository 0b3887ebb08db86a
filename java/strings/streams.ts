import type { CharSequence } from '../../internal/types';
import { stringArg } from '../../lang/support/arguments/arguments';
import { sequenceUnitsArg } from '../../lang/support/arguments/textArguments';
import { streamParts } from '../../lang/support/deferred/streams';
import { linesOf } from '../../lang/support/text/lines';
import { sequenceObjectArg } from '../../lang/support/text/sequences';
import type { IntStream } from '../../util/stream/IntStream';
import type { Stream } from '../../util/stream/Stream';

export function chars(text: CharSequence): IntStream {
  const own = typeof text === 'string' ? undefined : sequenceObjectArg(text, 'String.chars').chars?.();
  return own ?? streamParts().unitStream(() => sequenceUnitsArg(text, 'String.chars'));
}

export function codePoints(text: CharSequence): IntStream {
  const own = typeof text === 'string' ? undefined : sequenceObjectArg(text, 'String.codePoints').codePoints?.();
  return own ?? streamParts().codePointStream(() => sequenceUnitsArg(text, 'String.codePoints'));
}

export function lines(text: string): Stream<string> {
  return streamParts().pulledStream(linesOf(stringArg(text, 'String.lines')));
}
