import { NULL } from '../collections/checks';

export class ChainLink<E> {
  next: ChainLink<E> = this;
  previous: ChainLink<E> = this;

  constructor(public element: E) {}
}

/** A ring of links around one that holds no element. Each method takes the direction that its caller calls forward. */
export class Chain<E> {
  readonly end = new ChainLink<E>(NULL);
  size = 0;

  step(link: ChainLink<E>, forward: boolean): ChainLink<E> {
    return forward ? link.next : link.previous;
  }

  /** The link at an index, or `end` at the size. It is reached from the nearer side. */
  at(index: number, forward: boolean): ChainLink<E> {
    const isNear = index < this.size / 2;
    let link = this.end;
    for (let steps = isNear ? index + 1 : this.size - index; steps > 0; steps--)
      link = this.step(link, isNear === forward);
    return link;
  }

  insertBefore(place: ChainLink<E>, element: E, forward: boolean): void {
    const link = new ChainLink(element ?? (NULL as E));
    link.next = forward ? place : place.next;
    link.previous = link.next.previous;
    link.previous.next = link.next.previous = link;
    this.size++;
  }

  delete(link: ChainLink<E>): E {
    link.previous.next = link.next;
    link.next.previous = link.previous;
    this.size--;
    return link.element;
  }

  clear(): void {
    this.end.next = this.end.previous = this.end;
    this.size = 0;
  }
}
