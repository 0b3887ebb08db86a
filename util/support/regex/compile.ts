import { TEXT_START } from './anchors';
import { Extent, isPlainRun } from './measure';
import * as codes from './program';
import { Instruction, type Program } from './program';
import { shorthandSet } from './properties';
import { carriageReturnAndLineFeed } from './steps';
import { isOptional, UNBOUNDED, type Group, type Look, type Node, type Repeat, type Tree } from './tree';

const RUNS = { greedy: codes.GREEDY_RUN, lazy: codes.LAZY_RUN, possessive: codes.POSSESSIVE_RUN };

class Compiler {
  readonly instructions: Instruction[] = [];
  registerCount: number;
  /** How many repeats and look-behinds are around the node in hand. */
  private enclosures = 0;

  constructor(private readonly tree: Tree) {
    this.registerCount = 2 * (tree.groupCount + 1);
  }

  emit(code: number, operands?: Partial<Instruction>): Instruction {
    const instruction = Object.assign(new Instruction(code), operands);
    this.instructions.push(instruction);
    return instruction;
  }

  add(node: Node): void {
    switch (node.kind) {
      case 'set':
        return void this.emit(codes.TAKE, { set: node.set });
      case 'sequence':
        for (const part of node.parts) this.add(part);
        return;
      case 'choice':
        return this.addChoice(node.parts);
      case 'lineBreak':
        return this.addChoice([
          { kind: 'cluster', step: carriageReturnAndLineFeed },
          { kind: 'set', set: shorthandSet('v', 0)! },
        ]);
      case 'group':
        return this.addGroup(node, false);
      case 'atomic':
        return this.addAtomic(node.body);
      case 'look':
        return this.addLook(node);
      case 'repeat':
        return this.addRepeat(node);
      default:
        this.emit(codes.STEP, { step: node.step });
    }
  }

  /** Registers are given out, and saved for backtracking, in pairs. */
  private newRegister(): number {
    return (this.registerCount += 2) - 2;
  }

  private land(jump: Instruction): void {
    jump.target = this.instructions.length;
  }

  private addChoice(options: readonly Node[]): void {
    const exits: Instruction[] = [];
    for (const option of options.slice(0, -1)) {
      const fork = this.emit(codes.FORK);
      this.add(option);
      exits.push(this.emit(codes.JUMP));
      this.land(fork);
    }
    this.add(options.at(-1)!);
    for (const exit of exits) this.land(exit);
  }

  private addGroup({ index, body }: Group, isAtomic: boolean): void {
    const register = index && this.emit(codes.OPEN, { register: this.newRegister() }).register;
    if (isAtomic) this.addAtomic(body);
    else this.add(body);
    if (index) this.emit(codes.CLOSE, { register, group: index });
  }

  private addAtomic(body: Node): void {
    const { register } = this.emit(codes.MARK, { register: this.newRegister() });
    this.add(body);
    this.emit(codes.COMMIT, { register, movesLastEnd: true });
  }

  private addLook({ body, isNegated, behind }: Look): void {
    const [bounds, register] = [this.newRegister(), this.newRegister()];
    this.emit(codes.WIDEN, { register: bounds, behind });
    if (isNegated && !behind) this.emit(codes.NOTE_END);
    this.emit(codes.MARK, { register });
    const fork = isNegated ? this.emit(codes.FORK) : undefined;
    if (behind) this.emit(codes.GO_BACK, { behind });
    this.enclosures += behind ? 1 : 0;
    this.add(body);
    this.enclosures -= behind ? 1 : 0;
    if (behind) this.emit(codes.ARRIVE, { register });
    this.emit(codes.COMMIT, { register, movesLastEnd: !behind });
    this.emit(fork ? codes.FAIL : codes.REWIND, { register });
    if (fork) this.land(fork);
    this.emit(codes.NARROW, { register: bounds });
  }

  private addRepeat(repeat: Repeat): void {
    const { body, min, max, mode } = repeat;
    if (body.kind === 'set') {
      this.emit(RUNS[mode], { set: body.set, min, max, movesLastEnd: !isPlainRun(repeat) });
      return;
    }
    const mark = mode === 'possessive' ? this.emit(codes.MARK, { register: this.newRegister() }) : undefined;
    this.enclosures += body.kind === 'group' ? 1 : 0;
    if (isOptional(repeat)) this.addOptional(repeat);
    else this.addLoop(repeat);
    this.enclosures -= body.kind === 'group' ? 1 : 0;
    if (mark) this.emit(codes.COMMIT, { register: mark.register });
  }

  private addOptional({ body, mode }: Repeat): void {
    const once: Node = body.kind === 'group' && mode !== 'possessive' ? body : { kind: 'atomic', body };
    const nothing: Node = { kind: 'sequence', parts: [] };
    this.addChoice(mode === 'lazy' ? [nothing, once] : [once, nothing]);
  }

  /** The JDK goes back into an earlier turn only if the body is a group that can match in several ways. */
  private addLoop({ body, min, max, mode }: Repeat): void {
    const group = body.kind === 'group' && mode !== 'possessive' ? body : undefined;
    const isReentered = group !== undefined && !Extent.of(group).isRigid;
    const isOutermost = this.enclosures === 1;
    const isHistoryFree = !this.tree.hasBackReferences;

    const { register } = this.emit(codes.BEGIN_LOOP, { register: this.newRegister() });
    const start = this.instructions.length;
    const head = this.emit(mode === 'lazy' ? codes.LAZY_LOOP : codes.GREEDY_LOOP, { register, min, max });
    head.stopsWhenEmpty = isReentered;
    // Such a loop's future depends on the position alone, so one failure there stands for all. That keeps patterns
    // like (a+)+b from taking exponential time.
    head.remembers = isReentered && isOutermost && isHistoryFree && max === UNBOUNDED;
    this.emit(codes.TURN, { register });
    if (group) this.addGroup(group, !isReentered);
    else this.addAtomic(body);
    if (!isReentered) this.emit(codes.CHECK_PROGRESS, { register, min, skipsEmptyTurns: isHistoryFree });
    this.emit(codes.JUMP, { target: start });
    this.land(head);
    if (group?.index && !isReentered && !isOutermost && mode === 'greedy') {
      this.emit(codes.PIN_GROUP, { register, min, group: group.index });
    }
  }
}

export function compile(tree: Tree): Program {
  const { root, skipsPairs } = tree;
  const compiler = new Compiler(tree);
  compiler.add(root);
  compiler.emit(codes.SUCCEED);
  const { instructions, registerCount } = compiler;
  const isAnchored = (root.kind === 'sequence' ? root.parts[0] : root) === TEXT_START;
  return { instructions, registerCount, leastLength: Extent.of(root).least, isAnchored, skipsPairs };
}
