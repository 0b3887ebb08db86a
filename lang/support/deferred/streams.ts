import { Spliterators } from '../../../util/Spliterators';
import { StreamSupport } from '../../../util/stream/StreamSupport';
import { codePointStream, pulledStream, unitStream } from '../text/textStreams';
import { slots } from './slots';

export interface StreamParts {
  Spliterators: typeof Spliterators;
  StreamSupport: typeof StreamSupport;
  unitStream: typeof unitStream;
  codePointStream: typeof codePointStream;
  pulledStream: typeof pulledStream;
}

export function linkStreams(): StreamParts {
  return (slots.streams ??= { Spliterators, StreamSupport, unitStream, codePointStream, pulledStream });
}

export const streamParts = (): StreamParts => linkStreams();
