// Streams and `printf` are methods of classes that most programs use, and no bundler drops a method. So those methods
// reach the code behind them through these slots, which scripts/deferred-parts.js puts to use.
import { notBundled } from '../../../internal/messages/classes';
import type { PrintfParts } from './printf';
import type { StreamParts } from './streams';

export const slots: { streams?: StreamParts; printf?: PrintfParts } = {};

function missing(part: string): never {
  throw new Error(notBundled(part));
}

/** These two stand in for their namesakes in the published modules. */
export const streamParts = (): StreamParts => slots.streams ?? missing('streams');

export const printfParts = (): PrintfParts => slots.printf ?? missing('printf');
