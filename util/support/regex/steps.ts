// The constructs that take more than one character, in at most one way.
import { codePointAt, unitCountOf } from '../../../lang/support/text/codePoints';
import { CASE_INSENSITIVE } from './flags';
import { matchesIgnoringCase } from './folding';
import { endOfCluster } from './graphemes';
import type { Step, StepNode } from './tree';

export function backReference(group: number, flags: number): StepNode {
  const step: Step = (state, position) => {
    const { text, registers } = state;
    if (group > state.groupCount || registers[2 * group] < 0) return -1;
    const start = registers[2 * group];
    const length = registers[2 * group + 1] - start;
    if (position + length > state.to) return state.runOut();
    for (let offset = 0; offset < length; offset++) {
      if (!(flags & CASE_INSENSITIVE)) {
        if (text.charCodeAt(start + offset) !== text.charCodeAt(position + offset)) return -1;
        continue;
      }
      const point = codePointAt(text, start + offset, text.length);
      if (!matchesIgnoringCase(point, codePointAt(text, position + offset, text.length), flags)) return -1;
      offset += unitCountOf(point) - 1;
    }
    return position + length;
  };
  return { kind: 'backReference', step };
}

/** `\X`. */
export const CLUSTER: StepNode = {
  kind: 'cluster',
  step(state, position) {
    const end = position < state.to ? endOfCluster(state.text, position, state.to) : Infinity;
    return end > state.to ? state.runOut() : end;
  },
};

/** The first of the two ways to match `\R`. */
export const carriageReturnAndLineFeed: Step = (state, position) => {
  if (position >= state.to || state.text.charCodeAt(position) !== 0x0d) return -1;
  if (position + 1 >= state.to) return state.runOut();
  return state.text.charCodeAt(position + 1) === 0x0a ? position + 2 : -1;
};
