import fc from 'fast-check';
import { ConcurrentHashMap, HashMap, Hashtable, LinkedHashMap } from 'javalib';

let comparisons = 0;

/** Keys of one hash. */
class Clash {
  constructor(readonly id: number) {}

  hashCode() {
    return 7;
  }

  equals(other) {
    comparisons++;
    return other instanceof Clash && other.id === this.id;
  }

  compareTo(other) {
    comparisons++;
    return this.id - other.id;
  }
}

describe.each([HashMap, LinkedHashMap, Hashtable, ConcurrentHashMap].map((type) => [type.name, type]))(
  '%s',
  (_, Type) => {
    const comparisonsFor = (size) => {
      const [map, keys] = [new Type(), Array.from({ length: size }, (_, id) => new Clash(id))];
      comparisons = 0;
      for (const key of keys) map.put(key, key.id);
      for (const { id } of keys) expect(map.remove(new Clash(id))).toBe(id);
      return comparisons;
    };

    test('ten times the keys of one hash take under twenty times the comparisons', () => {
      expect(comparisonsFor(3000)).toBeLessThan(20 * comparisonsFor(300));
    });

    test('keys of several kinds and hashes in one bucket keep their values', () => {
      // The Clashes and the longs hash to 7, the ints to 7 in their low bits, and the strings alike.
      const keyOf = (id) =>
        [
          () => new Clash(id),
          () => (BigInt(id) << 32n) | BigInt(id ^ 7),
          () => (id << 24) ^ (id << 8) ^ 7,
          () => [...id.toString(2).padStart(6, '0')].map((bit) => (bit === '1' ? 'Aa' : 'BB')).join(''),
        ][id % 4]();
      const steps = fc.array(fc.tuple(fc.nat(63), fc.nat(3)), { minLength: 150, maxLength: 300 });
      const property = fc.property(steps, (changes) => {
        const [map, model] = [new Type(), new Map()];
        changes.forEach(([id, choice], value) => {
          expect(choice ? map.put(keyOf(id), value) : map.remove(keyOf(id))).toBe(model.get(id) ?? null);
          if (choice) model.set(id, value);
          else model.delete(id);
        });
        expect([...map.values()].sort()).toEqual([...model.values()].sort());
      });
      fc.assert(property, { seed: 12, numRuns: 15 });
    });
  },
);
