// A backtracking machine that keeps its choices on a stack of its own, so that a long text cannot exhaust the host's.
import { codePointAt, codePointBefore, unitCountOf } from '../../../lang/support/text/codePoints';
import { WIDE, type CharSet } from './CharSet';
import { ChoiceStack, ENTRY, KIND_BITS } from './ChoiceStack';
import * as codes from './program';
import type { Instruction, Program } from './program';
import type { State } from './State';
import type { Distance } from './tree';

/** Where a match may start and end: `find`, `lookingAt` or `matches`. */
export type Mode = 'anywhere' | 'prefix' | 'whole';

// The kinds of entry on the stack, each with its operand and values.
/** An instruction, and the position to resume it at. */
const RESUME = 0;
/** A register, and the values that it and the next had. */
const RESTORE = 1;
/** The instruction after a greedy run or GO_BACK, the position tried last, and the least position to try. */
const RETREAT = 2;
/** A lazy run, the position tried last, and how many members it has taken. */
const EXTEND = 3;
/** A loop that remembers, and the position from which it tried another turn. */
const EXHAUSTED = 4;
/** A group's first register, and the start and end that it gets if the match succeeds. */
const PINNED = 5;
/** The ends that the region had. */
const REGION = 6;

const KIND_MASK = (1 << KIND_BITS) - 1;

/** The position after a member of `set`, or -1. */
function take(state: State, set: CharSet, position: number): number {
  if (position >= state.to) return state.runOut();
  const unit = state.text.charCodeAt(position);
  if (unit < 0xd800 || set.reach !== WIDE) return set.has(unit) ? position + 1 : -1;
  const point = codePointAt(state.text, position, state.text.length);
  const end = position + unitCountOf(point);
  if (end > state.to) return state.runOut();
  return set.has(point) ? end : -1;
}

/** Takes up to `count` members, and gives the position after them. If they are `required`, a lack of them gives -1. */
function takeSeveral(state: State, run: Instruction, start: number, count: number, required: boolean): number {
  let position = start;
  for (let left = count; left > 0; left--) {
    const next = take(state, run.set!, position);
    if (next < 0) return required ? -1 : position;
    position = next;
    if (run.movesLastEnd) state.lastEnd = next;
  }
  return position;
}

/** The position `count` characters before `start`, or a negative one. */
function goBack({ text }: State, start: number, count: number, { inCodePoints }: Distance): number {
  if (!inCodePoints) return (start - count) | 0;
  let position = start;
  for (let left = count; left > 0 && position > 0; left--) position -= unitCountOf(codePointBefore(text, position, 0));
  // For a count that has wrapped to negative, the JDK goes back by as many units as that many code points take ahead.
  for (let left = -count | 0, ahead = start; left > 0 && ahead < text.length; left--) {
    ahead += unitCountOf(codePointAt(text, ahead, text.length));
    position = 2 * start - ahead;
  }
  return position;
}

class Machine {
  private readonly stack = new ChoiceStack();
  /** For the loops that remember, a bit for each position from which another turn has failed. */
  private failures: Map<number, number>[] | undefined;
  private hasPins = false;

  get isWorthKeeping(): boolean {
    return this.stack.isSmall;
  }

  search(program: Program, state: State, from: number, mode: Mode): boolean {
    const { text, registers } = state;
    for (let index = 0; index < program.registerCount; index++) registers.push(-1);
    const isSearch = mode === 'anywhere' && !program.isAnchored;
    const lastStart = isSearch ? state.to - program.leastLength : from;
    let found = false;
    for (let start = from; start <= lastStart && !found; start++) {
      const end = this.run(program.instructions, state, start, mode === 'whole' ? state.to : -1);
      found = end >= 0;
      if (found) [registers[0], registers[1], state.lastEnd] = [start, end, end];
      else if (program.skipsPairs && start < lastStart) start += unitCountOf(codePointAt(text, start, text.length)) - 1;
    }
    if (isSearch && !found) state.hitEnd = true;
    this.failures = undefined;
    this.hasPins = false;
    return found;
  }

  /** Gives the end of a match from `start`, or -1. `requiredEnd` is -1 if any end will do. */
  private run(instructions: readonly Instruction[], state: State, start: number, requiredEnd: number): number {
    const { stack } = this;
    const { registers } = state;
    let position = start;
    let next = 0;
    stack.top = 0;
    for (;;) {
      const instruction = instructions[next++];
      const { register } = instruction;
      // A case that fails sets the position to -1.
      switch (instruction.code) {
        case codes.TAKE:
          position = take(state, instruction.set!, position);
          break;
        case codes.STEP:
          position = instruction.step!(state, position);
          break;
        case codes.GREEDY_RUN:
        case codes.POSSESSIVE_RUN: {
          const least = (position = takeSeveral(state, instruction, position, instruction.min, true));
          if (least < 0) break;
          position = takeSeveral(state, instruction, least, instruction.max - instruction.min, false);
          if (position > least && instruction.code === codes.GREEDY_RUN) stack.push(RETREAT, next, position, least);
          break;
        }
        case codes.LAZY_RUN:
          position = takeSeveral(state, instruction, position, instruction.min, true);
          if (position >= 0) stack.push(EXTEND, next, position, instruction.min);
          break;
        case codes.FORK:
          stack.push(RESUME, instruction.target, position, 0);
          break;
        case codes.JUMP:
          next = instruction.target;
          break;
        case codes.OPEN:
          this.assign(registers, register, position, 0);
          break;
        case codes.CLOSE:
          this.assign(registers, 2 * instruction.group, registers[register], position);
          break;
        case codes.MARK:
          registers[register] = stack.top;
          registers[register + 1] = position;
          break;
        case codes.COMMIT:
          this.commit(registers, registers[register]);
          if (instruction.movesLastEnd) state.lastEnd = position;
          break;
        case codes.REWIND:
          position = registers[register + 1];
          break;
        case codes.FAIL:
          position = -1;
          break;
        case codes.BEGIN_LOOP:
          this.assign(registers, register, 0, -1);
          break;
        case codes.GREEDY_LOOP:
        case codes.LAZY_LOOP:
          next = this.chooseTurn(instruction, next, registers, position);
          break;
        case codes.TURN:
          this.assign(registers, register, registers[register] + 1, position);
          break;
        case codes.CHECK_PROGRESS:
          if (position !== registers[register + 1]) break;
          if (registers[register] > instruction.min) position = -1;
          else if (instruction.skipsEmptyTurns) registers[register] = instruction.min;
          break;
        case codes.PIN_GROUP:
          if (registers[register] <= instruction.min) break;
          stack.push(PINNED, 2 * instruction.group, registers[register + 1], position);
          this.hasPins = true;
          break;
        case codes.WIDEN:
          if (!state.isTransparent) break;
          stack.push(REGION, 0, (registers[register] = state.from), (registers[register + 1] = state.to));
          if (instruction.behind) state.from = 0;
          else state.to = state.text.length;
          break;
        case codes.NARROW:
          if (state.isTransparent) [state.from, state.to] = [registers[register], registers[register + 1]];
          break;
        case codes.NOTE_END:
          state.requireEnd ||= position >= state.to;
          break;
        case codes.GO_BACK: {
          const behind = instruction.behind!;
          const least = Math.max(goBack(state, position, behind.most, behind), state.from);
          position = goBack(state, position, behind.least, behind);
          if (position > least) stack.push(RETREAT, next, position, least);
          else if (position < least) position = -1;
          break;
        }
        case codes.ARRIVE:
          if (position !== registers[register + 1]) position = -1;
          break;
        case codes.SUCCEED:
          if (requiredEnd < 0 || position === requiredEnd) {
            this.commit(registers, 0);
            return position;
          }
          position = -1;
      }

      while (position < 0) {
        if (stack.top === 0) return -1;
        const { slots } = stack;
        const top = (stack.top -= ENTRY);
        const first = slots[top + 1];
        const second = slots[top + 2];
        next = slots[top] >> KIND_BITS;
        switch (slots[top] & KIND_MASK) {
          case RESUME:
            position = first;
            break;
          case RESTORE:
            registers[next] = first;
            registers[next + 1] = second;
            break;
          case RETREAT: {
            const { set, behind } = instructions[next - 1];
            const keepsPairs = set ? set.reach === WIDE : behind!.inCodePoints;
            position = first - (keepsPairs ? unitCountOf(codePointBefore(state.text, first, set ? second : 0)) : 1);
            if (position > second) stack.push(RETREAT, next, position, second);
            else if (position < second) position = -1;
            break;
          }
          case EXTEND:
            if (second < instructions[next - 1].max)
              position = takeSeveral(state, instructions[next - 1], first, 1, true);
            if (position >= 0) stack.push(EXTEND, next, position, second + 1);
            break;
          case EXHAUSTED: {
            const failures = ((this.failures ??= [])[next] ??= new Map());
            failures.set(first >> 5, failures.get(first >> 5)! | (1 << first));
            position = first;
            next = instructions[next - 1].target;
            break;
          }
          case REGION:
            [state.from, state.to] = [first, second];
        }
      }
    }
  }

  /** Sets a pair of registers until the match backtracks. */
  private assign(registers: number[], register: number, first: number, second: number): void {
    this.stack.push(RESTORE, register, registers[register], registers[register + 1]);
    registers[register] = first;
    registers[register + 1] = second;
  }

  /** Drops the entries from `height` up. Of two pins on one group, the earlier wins. */
  private commit(registers: number[], height: number): void {
    const { slots } = this.stack;
    for (let top = this.stack.top - ENTRY; this.hasPins && top >= height; top -= ENTRY) {
      if ((slots[top] & KIND_MASK) !== PINNED) continue;
      registers[slots[top] >> KIND_BITS] = slots[top + 1];
      registers[(slots[top] >> KIND_BITS) + 1] = slots[top + 2];
    }
    this.stack.top = height;
  }

  /** Gives the instruction that follows the head of a loop: `turn`, or the loop's exit. */
  private chooseTurn(loop: Instruction, turn: number, registers: number[], position: number): number {
    const turns = registers[loop.register];
    if (loop.stopsWhenEmpty && position === registers[loop.register + 1]) return loop.target;
    if (turns < loop.min) return turn;
    if (turns >= loop.max) return loop.target;
    if (loop.code === codes.LAZY_LOOP) {
      this.stack.push(RESUME, turn, position, 0);
      return loop.target;
    }
    if (!loop.remembers || turns === 0) this.stack.push(RESUME, loop.target, position, 0);
    else if ((this.failures?.[turn]?.get(position >> 5) ?? 0) & (1 << position)) return loop.target;
    else this.stack.push(EXHAUSTED, turn, position, 0);
    return turn;
  }
}

let idle: Machine | undefined;

/** Looks for a match from `from`, and leaves the result in `state`. */
export function execute(program: Program, state: State, from: number, mode: Mode): boolean {
  // The text may be an object whose methods use patterns too, so a machine at work is not shared.
  const machine = idle ?? new Machine();
  idle = undefined;
  const found = machine.search(program, state, from, mode);
  if (machine.isWorthKeeping) idle = machine;
  return found;
}
