import { LATIN_1 } from '../internal/charsets/codecs';
import { decodeBytes } from '../internal/charsets/decoding';
import { encodeText } from '../internal/charsets/encoding';
import { listingHeader } from '../internal/messages/bundles';
import type { InputStream } from '../io/InputStream';
import { IOException } from '../io/IOException';
import type { OutputStream } from '../io/OutputStream';
import type { PrintStream } from '../io/PrintStream';
import type { PrintWriter } from '../io/PrintWriter';
import type { Reader } from '../io/Reader';
import { streamArg } from '../io/support/streams/overloads';
import type { Writer } from '../io/Writer';
import { badArgument, intArg, nullableStringArg, stringArg } from '../lang/support/arguments/arguments';
import { properties as systemProperties } from '../lang/support/boxes/properties';
import { declareClass, isInstanceOf } from '../lang/support/classes/classInfo';
import { shallowCopy } from '../lang/support/classes/shallowCopy';
import { compareOf } from '../lang/support/classes/values';
import type { Collection } from './Collection';
import { Date } from './Date';
import type { Enumeration } from './Enumeration';
import { HashMap } from './HashMap';
import { Hashtable } from './Hashtable';
import type { Map } from './Map';
import type { Set } from './Set';
import type { PairMapping } from './support/collections/callbacks';
import type { Entries } from './support/collections/sources';
import type { LegacyMap } from './support/hashing/LegacyTable';
import type { MapEntry } from './support/maps/MapEntry';
import { castToString } from './support/properties/casts';
import { PropertyMap } from './support/properties/PropertyMap';
import { pairsIn } from './support/properties/reading';
import { commentLines, pairLine } from './support/properties/writing';
import { COLLECTION, SET } from './support/wrappers/shapes';
import { unmodifiable } from './support/wrappers/unmodifiable';
import { synchronized } from './support/wrappers/wrappers';

// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Any = any;

const USUAL_CAPACITY = 8;
const LONGEST_LISTED = 40;

/** Hashtable passes most of its methods on to `$map`, and Properties overrides those that need more than a Map. */
const asTable = (map: PropertyMap<Any, Any>): LegacyMap<Any, Any> => map as unknown as LegacyMap<Any, Any>;

const mapOf = (properties: Properties): PropertyMap<Any, Any> => properties.$map as unknown as PropertyMap<Any, Any>;

/** Keys and values of text, as a .properties file holds them, with another Properties to fall back on. */
export class Properties extends Hashtable<Any, Any> {
  static {
    declareClass(this, 'java.util.Properties');
  }

  protected defaults: Properties | null = null;

  constructor(capacity?: number);
  constructor(defaults: Properties | null);
  constructor(first?: number | Properties | null) {
    super(0);
    if (first instanceof Properties) this.defaults = first;
    const capacity = first == null || this.defaults ? USUAL_CAPACITY : intArg(first, 'new Properties');
    this.$map = asTable(new PropertyMap(capacity));
  }

  getProperty(key: string): string | null;
  getProperty(key: string, fallback: string): string;
  getProperty(key: string, fallback: string | null): string | null;
  getProperty(key: string, fallback: string | null = null): string | null {
    const method = 'Properties.getProperty';
    if (arguments.length > 1) return this.getProperty(key) ?? nullableStringArg(fallback, method);
    const value = this.$map.get(stringArg(key, method));
    return typeof value === 'string' ? value : (this.defaults?.getProperty(key) ?? null);
  }

  setProperty(key: string, value: string): Any {
    return this.put(stringArg(key, 'Properties.setProperty'), stringArg(value, 'Properties.setProperty'));
  }

  /** Reads a stream as ISO 8859-1. */
  load(source: InputStream | Reader): void {
    const text = isInstanceOf(source, 'java.io.InputStream')
      ? decodeBytes(LATIN_1, (source as InputStream).readAllBytes())
      : streamArg(
          source as Reader,
          'readAllAsString',
          'Properties.load',
          'an InputStream or a Reader',
        ).readAllAsString();
    for (const [key, value] of pairsIn(text)) this.put(key, value);
  }

  /** Writes the comment, the date (or the system property `java.properties.date`), and the entries by key. */
  store(out: OutputStream | Writer, comment: string | null): void {
    const method = 'Properties.store';
    const isStream = isInstanceOf(out, 'java.io.OutputStream');
    if (!isStream && !isInstanceOf(out, 'java.io.Writer'))
      throw badArgument(out, method, 'an OutputStream or a Writer');
    let text = nullableStringArg(comment, method) === null ? '' : commentLines(comment!);
    text += commentLines(systemProperties.get('java.properties.date') || new Date().toString());
    const entries = [...this.entrySet()];
    // A subclass that gives entries of its own does so for their order.
    if (this.entrySet === Properties.prototype.entrySet) entries.sort((a, b) => compareOf(a.getKey(), b.getKey()));
    for (const entry of entries)
      text += pairLine(castToString(entry.getKey()), castToString(entry.getValue()), isStream);
    if (isStream) (out as OutputStream).write(encodeText(LATIN_1, text));
    else (out as Writer).write(text);
    out.flush();
  }

  /** As `store`, but silent about an IOException. */
  save(out: OutputStream, comment: string | null): void {
    try {
      this.store(out, comment);
    } catch (error) {
      if (!(error instanceof IOException)) throw error;
    }
  }

  propertyNames(): Enumeration<Any> {
    return this.$gather(new Hashtable<string, unknown>(), false).keys();
  }

  /** The keys, here and in the defaults, of the entries that hold only text. */
  stringPropertyNames(): Set<string> {
    return unmodifiable(SET, this.$gather(new HashMap<string, unknown>(), true).keySet());
  }

  /** Prints the entries, and cuts long values short. */
  list(out: PrintStream | PrintWriter): void {
    streamArg(out, 'println', 'Properties.list', 'a PrintStream or a PrintWriter').println(listingHeader);
    for (const [key, value] of this.$gather(new HashMap<string, unknown>(), false)) {
      const text = castToString(value);
      out.println(`${key}=${text.length > LONGEST_LISTED ? `${text.slice(0, LONGEST_LISTED - 3)}...` : text}`);
    }
  }

  /** @internal Puts the defaults' entries in `all`, and then these. */
  $gather<M extends Map<string, unknown>>(all: M, skipsOtherTypes: boolean): M {
    this.defaults?.$gather(all, skipsOtherTypes);
    for (const entry of this.entrySet()) {
      const [key, value] = [entry.getKey(), entry.getValue()];
      if (!skipsOtherTypes || (typeof key === 'string' && typeof value === 'string')) all.put(castToString(key), value);
    }
    return all;
  }

  protected override rehash(): void {}

  override keys(): Enumeration<Any> {
    return mapOf(this).keys();
  }

  override elements(): Enumeration<Any> {
    return mapOf(this).elements();
  }

  override containsValue(value: unknown): boolean {
    return this.$map.containsValue(value);
  }

  override putAll(entries: Entries<Any, Any>): void {
    this.$map.putAll(entries);
  }

  override getOrDefault(key: unknown, fallback: Any): Any {
    return this.$map.getOrDefault(key, fallback);
  }

  override remove(key: unknown): Any;
  override remove(key: unknown, value: unknown): boolean;
  override remove(key: unknown, value?: unknown): Any {
    return arguments.length > 1 ? this.$map.remove(key, value) : this.$map.remove(key);
  }

  override merge(key: Any, value: Any, remapping: PairMapping<Any, Any, Any>): Any {
    return this.$map.merge(key, value, remapping);
  }

  override keySet(): Set<Any> {
    return synchronized(SET, this.$map.keySet());
  }

  override values(): Collection<Any> {
    return synchronized(COLLECTION, this.$map.values());
  }

  override entrySet(): Set<MapEntry<Any, Any>> {
    return synchronized(SET, this.$map.entrySet());
  }

  override clone(): Properties {
    const copy = shallowCopy(this);
    copy.$map = asTable(new PropertyMap(mapOf(this)));
    return copy;
  }

  override equals(other: unknown): boolean {
    return this.$map.equals(other);
  }

  override toString(): string {
    return this.$map.toString();
  }
}
