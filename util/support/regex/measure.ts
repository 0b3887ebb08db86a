// How long a match can be. The JDK decides from this which look-behinds it takes, how far back they start and which
// loops can be re-entered, so the sums here wrap as its ints do.
import { isOptional, UNBOUNDED, type Node, type Repeat } from './tree';

export class Extent {
  least = 0;
  /** Whether `most` means anything. */
  isBounded = true;
  /** Whether there is only one way to match. */
  isRigid = true;
  /** `most`, as its part up to the last choice and its part since. Only the second is checked for overflow. */
  private settled = 0;
  private recent = 0;
  /** False after a loop that can be re-entered, beyond which `least` grows no more. */
  private isCounting = true;

  static of(node: Node): Extent {
    const extent = new Extent();
    extent.add(node);
    return extent;
  }

  get most(): number {
    return (this.settled + this.recent) | 0;
  }

  private add(node: Node): void {
    switch (node.kind) {
      case 'set':
        return this.grow(1, 1);
      case 'lineBreak':
        return this.grow(1, 2);
      case 'cluster':
        this.isRigid = false;
        return this.grow(1, 0);
      case 'backReference':
        this.isBounded = false;
        return;
      case 'sequence':
        for (const part of node.parts) this.add(part);
        return;
      case 'choice':
        return this.addChoice(node.parts.map(Extent.of));
      case 'group':
        return this.add(node.body);
      case 'atomic':
        return this.addEnclosed(node.body);
      case 'repeat':
        return isOptional(node) ? this.addOptional(node) : this.addLoop(node);
    }
  }

  private grow(least: number, most: number): void {
    if (this.isCounting) this.least = Math.min(this.least + least, UNBOUNDED);
    this.recent = (this.recent + most) | 0;
  }

  /** The choices and loops in an atomic part have no effect on how what follows it is counted. */
  private addEnclosed(body: Node): void {
    const { isCounting, settled } = this;
    this.add(body);
    [this.isCounting, this.recent, this.settled] = [isCounting, (this.most - settled) | 0, settled];
  }

  private addOptional({ body, mode }: Repeat): void {
    if (body.kind === 'group' && mode !== 'possessive') return this.addChoice([Extent.of(body), new Extent()]);
    const { least } = this;
    this.addEnclosed(body);
    [this.least, this.isRigid] = [least, false];
  }

  private addChoice(options: readonly Extent[]): void {
    this.grow(
      options.reduce((least, option) => Math.min(least, option.least), UNBOUNDED),
      options.reduce((most, option) => Math.max(most, option.most), -1),
    );
    [this.settled, this.recent] = [this.most, 0];
    this.isBounded &&= options.every((option) => option.isBounded);
    this.isRigid = false;
  }

  private addLoop(repeat: Repeat): void {
    const { body, min, max, mode } = repeat;
    const once = Extent.of(body);
    const isGroup = body.kind === 'group' && mode !== 'possessive';
    const before = this.recent;
    if (isGroup && !once.isRigid) this.isBounded = this.isRigid = this.isCounting = false;
    this.grow(once.least * min, Math.imul(once.most, max));
    this.isBounded &&= once.isBounded && (this.recent >= before || isPlainRun(repeat));
    this.isRigid &&= once.isRigid && min === max;
  }
}

/** Whether a repeat is a greedy `*`, `+` or `{n,}` on one character. */
export const isPlainRun = ({ body, mode, isOpen }: Repeat): boolean =>
  body.kind === 'set' && mode === 'greedy' && isOpen;
