import { Comparator } from '../../../util/Comparator';
import { Spliterators } from '../../../util/Spliterators';
import { DoubleStream } from '../../../util/stream/DoubleStream';
import { IntStream } from '../../../util/stream/IntStream';
import { LongStream } from '../../../util/stream/LongStream';
import { Stream } from '../../../util/stream/Stream';
import { StreamSupport } from '../../../util/stream/StreamSupport';
import { shapes } from '../../../util/support/streams/pipelines';
import { equidistantStream, randomStream } from '../../../util/support/streams/randomStreams';
import { codePointStream, pulledStream, unitStream } from '../text/textStreams';
import { slots } from './slots';

export interface StreamParts {
  /** For Map.Entry's comparators, which few programs use without streams. */
  Comparator: typeof Comparator;
  Spliterators: typeof Spliterators;
  StreamSupport: typeof StreamSupport;
  Stream: typeof Stream;
  IntStream: typeof IntStream;
  LongStream: typeof LongStream;
  DoubleStream: typeof DoubleStream;
  shapes: typeof shapes;
  randomStream: typeof randomStream;
  equidistantStream: typeof equidistantStream;
  unitStream: typeof unitStream;
  codePointStream: typeof codePointStream;
  pulledStream: typeof pulledStream;
}

export function linkStreams(): StreamParts {
  return (slots.streams ??= {
    Comparator,
    Spliterators,
    StreamSupport,
    Stream,
    IntStream,
    LongStream,
    DoubleStream,
    shapes,
    randomStream,
    equidistantStream,
    unitStream,
    codePointStream,
    pulledStream,
  });
}

export const streamParts = (): StreamParts => linkStreams();
