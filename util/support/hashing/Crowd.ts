// The index of a crowded bucket, which keeps colliding keys from making a table quadratic.
import type { Comparable } from '../../../lang/Comparable';
import { unbox } from '../../../lang/support/arguments/arguments';
import { equalsOf, naturalOrder } from '../../../lang/support/classes/values';
import type { Elements } from '../collections/sources';
import { Tree } from '../sorted/Tree';
import type { HashNode } from './HashTable';

/** A box and its primitive are one key, and so they must be of one kind. */
const kindOf = (key: unknown): unknown => {
  const bare = unbox(key);
  return typeof bare === 'object' ? bare?.constructor : typeof bare;
};

/** Keys of one hash and one kind: in a tree if they have an order, and otherwise in one list. */
class Kin<K, V> {
  private readonly nodes = new Set<HashNode<K, V>>();
  /** Unequal keys can compare as the same, so each place in the tree holds a list. */
  private tree: Tree<unknown, HashNode<K, V>[]> | null;

  constructor(sample: unknown) {
    const bare = unbox(sample) as Partial<Comparable<unknown>> | null;
    const isOrdered = bare !== null && (typeof bare !== 'object' || typeof bare.compareTo === 'function');
    this.tree = isOrdered ? new Tree((a, b) => naturalOrder(unbox(a), unbox(b))) : null;
  }

  get size(): number {
    return this.nodes.size;
  }

  /** A `compareTo` that throws is none of a hash table's business: the keys just count as having no order. */
  private withTree<T>(work: (tree: Tree<unknown, HashNode<K, V>[]>) => T): T | undefined {
    try {
      return this.tree ? work(this.tree) : undefined;
    } catch {
      this.tree = null;
      return undefined;
    }
  }

  candidates(key: unknown, isSameKind: boolean): Elements<HashNode<K, V>> {
    return (isSameKind && this.withTree((tree) => tree.find(key)?.$value ?? [])) || this.nodes;
  }

  add(node: HashNode<K, V>): void {
    this.nodes.add(node);
    this.withTree((tree) => tree.findOrAdd(node.$key, [node])?.$value.push(node));
  }

  delete(node: HashNode<K, V>): void {
    this.nodes.delete(node);
    this.withTree((tree) => {
      const place = tree.find(node.$key)!;
      place.$value = place.$value.filter((each) => each !== node);
      if (!place.$value.length) tree.delete(place);
    });
  }
}

type Kinds<K, V> = Map<unknown, Kin<K, V>>;

function addTo<K, V>(kinds: Kinds<K, V>, node: HashNode<K, V>): Kinds<K, V> {
  const kind = kindOf(node.$key);
  if (!kinds.has(kind)) kinds.set(kind, new Kin(node.$key));
  kinds.get(kind)!.add(node);
  return kinds;
}

/** Gives whether any key is left. */
function deleteFrom<K, V>(kinds: Kinds<K, V>, node: HashNode<K, V>): boolean {
  const kind = kindOf(node.$key);
  const kin = kinds.get(kind)!;
  kin.delete(node);
  if (!kin.size) kinds.delete(kind);
  return kinds.size > 0;
}

export class Crowd<K, V> {
  last: HashNode<K, V> | null = null;
  /** Each node's predecessor in the chain. */
  private readonly places = new Map<HashNode<K, V>, HashNode<K, V> | null>();
  /** Most hashes have one key, and then its node stands here alone. */
  private readonly byHash = new Map<number, HashNode<K, V> | Kinds<K, V>>();

  constructor(first: HashNode<K, V>) {
    for (let node: typeof first | null = first; node; node = node.next) {
      this.file(node, this.last);
      this.last = node;
    }
  }

  get size(): number {
    return this.places.size;
  }

  find(key: unknown, hash: number): HashNode<K, V> | null {
    const kinds = this.byHash.get(hash);
    if (!(kinds instanceof Map)) return kinds && equalsOf(key, kinds.$key) ? kinds : null;
    const kind = kindOf(key);
    for (const [each, kin] of kinds) {
      // Objects of two classes can be equal, but a string or a number equals only its own kind.
      if (each !== kind && (typeof kind === 'string' || typeof each === 'string')) continue;
      for (const node of kin.candidates(key, each === kind)) if (equalsOf(key, node.$key)) return node;
    }
    return null;
  }

  private file(node: HashNode<K, V>, previous: HashNode<K, V> | null): void {
    this.places.set(node, previous);
    const filed = this.byHash.get(node.hash);
    if (filed instanceof Map) addTo(filed, node);
    else this.byHash.set(node.hash, filed ? addTo(addTo(new Map(), filed), node) : node);
  }

  /** Takes note of a node that has been linked in after `previous`. */
  add(node: HashNode<K, V>, previous: HashNode<K, V> | null): void {
    this.file(node, previous);
    if (node.next) this.places.set(node.next, node);
    else this.last = node;
  }

  /** Forgets a node that is about to be unlinked, and gives its predecessor. */
  delete(node: HashNode<K, V>): HashNode<K, V> | null {
    const previous = this.places.get(node)!;
    this.places.delete(node);
    if (node.next) this.places.set(node.next, previous);
    else this.last = previous;
    const filed = this.byHash.get(node.hash);
    if (!(filed instanceof Map && deleteFrom(filed, node))) this.byHash.delete(node.hash);
    return previous;
  }
}
