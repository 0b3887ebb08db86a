import { declareClass, SERIALIZABLE } from '../../../lang/support/classes/classInfo';
import type { ConcurrentHashMap } from '../../concurrent/ConcurrentHashMap';
import { unsupported } from '../collections/checks';
import { elementsArg, type Elements } from '../collections/sources';
import { StoreKeys } from './storeViews';

/** The keys of a ConcurrentHashMap. If it has a value to give them, keys can be added. */
export class KeySetView<K, V> extends StoreKeys<K, V> {
  static {
    declareClass(this, 'java.util.concurrent.ConcurrentHashMap$KeySetView', SERIALIZABLE);
  }

  /** @internal */
  constructor(
    map: ConcurrentHashMap<K, V>,
    private readonly mappedValue: V | null,
  ) {
    super(map);
  }

  getMap(): ConcurrentHashMap<K, V> {
    return this.owner as ConcurrentHashMap<K, V>;
  }

  getMappedValue(): V {
    return this.mappedValue!;
  }

  override add(key: K): boolean {
    return this.owner.$store.findOrAdd(key, this.mappedValue ?? unsupported()) === null;
  }

  override containsAll(keys: Elements<unknown>): boolean {
    return elementsArg(keys, 'Set.containsAll').every((key) => key !== null && this.contains(key));
  }

  override removeAll(keys: Elements<unknown>): boolean {
    const unwanted = elementsArg(keys, 'Set.removeAll');
    return this.getMap().$store.isAllocated && unwanted.filter((key) => this.remove(key)).length > 0;
  }

  override addAll(keys: Elements<K>): boolean {
    return this.mappedValue === null ? unsupported() : super.addAll(keys);
  }
}
