// Generated from Java by javalib.
import { Object as JavaObject } from 'javalib/core/lang/Object';
import { Record } from 'javalib/core/lang/Record';
import { ArrayList } from 'javalib/core/util/ArrayList';
import type { List } from 'javalib/core/util/List';
import type { Map } from 'javalib/core/util/Map';
import { TreeMap } from 'javalib/core/util/TreeMap';
import { Predicate } from 'javalib/core/util/function/Predicate';
import { BigDecimal } from 'javalib/java/math/BigDecimal';
import { RoundingMode } from 'javalib/java/math/RoundingMode';
import { defineClass, equalsOf, hashOf, lambda, recordHash, textOf } from 'javalib/runtime';
import { Tax } from './Tax.js';
import 'javalib/streams';

/** The lines of one sale. */
export class Invoice extends JavaObject {
  declare lines: List<Invoice.Line>;

  static {
    defineClass(this, 'shop.Invoice');
  }

  constructor() {
    super();
    this.lines = new ArrayList<Invoice.Line>();
  }

  add$java_lang_String$java_math_BigDecimal(item: string, price: BigDecimal): void {
    this.lines.add(new Invoice.Line(item, price.setScale(2, RoundingMode.HALF_EVEN), Tax.STANDARD));
  }

  add$java_lang_String$long(item: string, cents: bigint): void {
    this.add$java_lang_String$java_math_BigDecimal(item, BigDecimal.valueOf(cents, 2));
  }

  itemsWhere(test: Predicate<Invoice.Line> | ((a: Invoice.Line) => boolean)): List<string> {
    test = lambda(Predicate, test);
    return this.lines.stream().filter(test).map<string>(($: Invoice.Line) => $.item()).toList();
  }

  taxes(): Map<Tax, BigDecimal> {
    const totals: Map<Tax, BigDecimal> = new TreeMap<Tax, BigDecimal>();
    for (const line of this.lines) {
      // Each line is rounded by itself.
      totals.merge(line.tax(), line.tax().on(line.price()), ($a: BigDecimal, $b: BigDecimal) => $a.add($b));
    }
    return totals;
  }
}

export namespace Invoice {
  export class Line extends Record {
    declare item$Line: string;
    declare price$Line: BigDecimal;
    declare tax$Line: Tax;

    static {
      defineClass(this, 'shop.Invoice$Line');
    }

    constructor(item: string, price: BigDecimal, tax: Tax) {
      super();
      this.item$Line = item;
      this.price$Line = price;
      this.tax$Line = tax;
    }

    item(): string {
      return this.item$Line;
    }

    price(): BigDecimal {
      return this.price$Line;
    }

    tax(): Tax {
      return this.tax$Line;
    }

    toString(): string {
      return `Line[item=${this.item$Line}, price=${textOf(this.price$Line)}, tax=${textOf(this.tax$Line)}]`;
    }

    hashCode(): number {
      return recordHash(hashOf(this.item$Line), hashOf(this.price$Line), hashOf(this.tax$Line));
    }

    equals(other: any): boolean {
      return other instanceof Invoice.Line && equalsOf(this.item$Line, other.item$Line) && equalsOf(this.price$Line, other.price$Line) && equalsOf(this.tax$Line, other.tax$Line);
    }
  }
}
