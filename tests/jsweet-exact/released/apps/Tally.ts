// Generated from Java by javalib-jsweet.
import { java } from "javalib";
import { intAdd, intToLong, longAdd, longDivide, longMultiply, longRemainder } from "javalib/operators";
import * as jvm from "../javalib-runtime/index.js";

/**
 * Collections that pass through generic code, are copied, and grow large.
 * @class
 */
export class Tally {
    constructor() {
        Tally.$initialize();
    }

    static count<K>(counts: any, key: K, amount: bigint) {
        Tally.$initialize();
        jvm.maps.put(counts, key, java.lang.Long.valueOf(longAdd(jvm.maps.getOrDefault(counts, key, java.lang.Long.valueOf(0n)).longValue(), amount)));
    }

    static total(counts: any): bigint {
        Tally.$initialize();
        let total: bigint = 0n;
        for (const $item of jvm.iterate(jvm.maps.values(counts))) {
            let each: java.lang.Number = $item;
            total = longAdd(total, each.longValue());
        }
        return total;
    }

    static $STEPS$: any = null;
    static get STEPS(): any { Tally.$initialize(); return Tally.$STEPS$; }
    static set STEPS(value: any) { Tally.$initialize(); Tally.$STEPS$ = value; }

    static collatz(n: bigint): number {
        Tally.$initialize();
        if (<any>n === 1n)return 0;
        let known: java.lang.Integer = jvm.maps.get(Tally.STEPS, java.lang.Long.valueOf(n));
        if (known == null)jvm.maps.put(Tally.STEPS, java.lang.Long.valueOf(n), known = java.lang.Integer.valueOf(intAdd(1, Tally.collatz(<any>longRemainder(n, 2n) === 0n ? longDivide(n, 2n) : longAdd(longMultiply(3n, n), 1n)))));
        return known.intValue();
    }

    static attempt(action: any) {
        Tally.$initialize();
        try {
            jvm.method(action, "run")();
        } catch ($thrown) {
            const $caught = jvm.caught($thrown);
            if (jvm.isInstance($caught, java.lang.RuntimeException)) {
                let e: any = $caught;
                jvm.out.println(jvm.text(e));
            } else throw $caught;
        }
    }

    static maps() {
        Tally.$initialize();
        const stock: any = <any>{};
        jvm.maps.put(stock, "bolts", java.lang.Long.valueOf(5n));
        (<any>Tally).count(stock, "bolts", 9007199254740993n);
        for (const $item of jvm.iterate(["entries", "__proto__", "constructor", "toString", null])) {
            let key: string = $item;
            (<any>Tally).count(stock, key, 3n);
        }
        jvm.out.println(`${jvm.maps.get(stock, "bolts")} ${jvm.maps.size(stock)} ${Tally.total(stock)} ${jvm.maps.get(stock, "null")} ${jvm.objects.hashCode(jvm.nonNull(stock))}`);
        const copy: any = jvm.maps.copyOf(stock);
        jvm.maps.remove$java_lang_Object(copy, "bolts");
        jvm.out.println(`${jvm.maps.size(copy)} ${jvm.maps.size(stock)} ${jvm.objects.equals(jvm.nonNull(copy), stock)}`);
        jvm.maps.putAll(copy, stock);
        jvm.out.println(jvm.text(jvm.objects.equals(jvm.nonNull(copy), stock)));
        for (const $item of jvm.iterate(jvm.maps.entrySet(copy))) {
            let entry: any = $item;
            entry.setValue(java.lang.Long.valueOf(longMultiply(entry.getValue().longValue(), 2n)));
        }
        jvm.out.println(`${Tally.total(copy)} ${Tally.total(stock)}`);
        jvm.out.println(`${jvm.lists.removeIf(jvm.maps.values(copy), (value: any) => (value.longValue() < 7n))} ${jvm.text(copy)}`);
        jvm.maps.clear(copy);
        jvm.out.println(`${jvm.maps.isEmpty(copy)} ${jvm.text(copy)}${jvm.text(jvm.maps.of(java.lang.Long.valueOf(1n), java.lang.Double.valueOf(2)))}${jvm.text((/* emptyMap */{}))}`);
        const prices: any = <any>{};
        for (const $item of jvm.iterate(jvm.strings.split("1.0 1.00 2 3", " "))) {
            let price: string = $item;
            (<any>Tally).count(prices, new java.math.BigDecimal(price), 1n);
        }
        const before: any = jvm.maps.copyOf(prices);
        jvm.maps.compute(prices, new java.math.BigDecimal("1.0"), (price: any, old: any) => java.lang.Long.valueOf(longAdd(old.longValue(), 10n)));
        for(let each: any = jvm.lists.iterator(jvm.maps.keySet(prices)); each.hasNext(); ) {if (<any>each.next().scale() === 0)each.remove();;}
        jvm.out.println(`${jvm.text(prices)} ${jvm.text(before)} ${jvm.lists.contains(jvm.maps.keySet(before), new java.math.BigDecimal(3))}${jvm.text(jvm.maps.entrySet(before))}`);
        let longest: number = 0;
        for(let n: number = 1; n < 50000; n = intAdd(n, 1)) {longest = java.lang.Math.max(longest, Tally.collatz(intToLong(n)));}
        jvm.out.println(`${longest} ${jvm.maps.size(Tally.STEPS)} ${jvm.objects.hashCode(jvm.nonNull(jvm.sets.copyOf(jvm.maps.keySet(Tally.STEPS))))}`);
    }

    static listsAndSets() {
        Tally.$initialize();
        const ids: Array<java.lang.Long> = <any[]>[];
        jvm.out.println(`${jvm.lists.addAll(ids, jvm.lists.of(java.lang.Long.valueOf(3n), java.lang.Long.valueOf(1n)))} ${jvm.lists.addAll$int$java_util_Collection(ids, 1, ids)} ${jvm.lists.add(ids, java.lang.Long.valueOf(2n))}${jvm.lists.addAll$java_util_Collection$java_lang_Object_A(ids, java.lang.Long.valueOf(8n))}${jvm.text(ids)}`);
        const array: java.lang.Long[] = jvm.lists.toArray(ids, jvm.newArray(null, 0));
        const roomy: java.lang.Long[] = jvm.lists.toArray(ids, jvm.newArray(null, 8));
        jvm.store(array, 0, java.lang.Long.valueOf(9n));
        jvm.out.println(`${jvm.arrays.toString({ box: null, zero: null }, array)}${jvm.arrays.toString({ box: null, zero: null }, roomy)}${jvm.arrays.toString({ box: null, zero: null }, jvm.lists.toArray(ids))}${jvm.text(ids)}${jvm.text((/* nCopies */((n,v)=>{let c=[];for(let i=0;i<n;i++)c.push(v);return c;})(2,java.lang.Float.valueOf(1))))}`);
        Tally.attempt(() => jvm.lists.add$int$java_lang_Object(ids, 9, java.lang.Long.valueOf(1n)));
        Tally.attempt(() => jvm.lists.iterator(<any[]>[]).next());
        Tally.attempt(() => jvm.lists.iterator(ids).remove());
        const unique: Array<java.lang.Long> = jvm.sets.copyOf([]);
        jvm.out.println(`${jvm.lists.add(unique, java.lang.Long.valueOf(5n))} ${jvm.lists.add(unique, java.lang.Long.valueOf(5n))} ${jvm.lists.remove$java_lang_Object(unique, java.lang.Long.valueOf(5n))} ${jvm.lists.add(unique, java.lang.Long.valueOf(5n))} ${(/* size */(<number>unique.length))}`);
        const one: Array<java.lang.Long> = jvm.sets.copyOf(jvm.lists.of(java.lang.Long.valueOf(1n), java.lang.Long.valueOf(2n)));
        const other: Array<java.lang.Long> = jvm.sets.of(java.lang.Long.valueOf(2n), java.lang.Long.valueOf(1n));
        jvm.out.println(`${jvm.objects.equals(one, other)} ${jvm.objects.hash(one)} ${jvm.objects.equals(jvm.nonNull(jvm.lists.of(java.lang.Long.valueOf(5n))), unique)}${jvm.objects.equals(jvm.nonNull(jvm.sets.singleton(java.lang.Long.valueOf(5n))), unique)}`);
        jvm.lists.clear(one);
        jvm.out.println(`${jvm.lists.contains(one, java.lang.Long.valueOf(1n))} ${jvm.objects.equals(jvm.nonNull(one), jvm.sets.emptySet())}`);
        const queue: Array<java.lang.Long> = <any[]>[];
        const stack: Array<java.lang.Long> = <any[]>[];
        for (const $item of jvm.iterate(ids)) {
            let id: bigint = $item.longValue();
            jvm.queues.push(queue, jvm.stacks.push(stack, java.lang.Long.valueOf(id)));
        }
        jvm.queues.offer(queue, java.lang.Long.valueOf(0n));
        jvm.out.println(`${jvm.text(queue)} ${jvm.queues.peek(queue)}${jvm.queues.pop(queue)}${jvm.queues.removeLast(queue)}${jvm.queues.remove$(queue)}${jvm.stacks.peek(stack)}${jvm.stacks.pop(stack)}${jvm.text(stack)}`);
        jvm.lists.clear(queue);
        jvm.out.println(`${jvm.queues.poll(queue)} ${jvm.queues.peekLast(queue)} ${jvm.stacks.empty(stack)}`);
        Tally.attempt((($0: any) => jvm.queues.getFirst($0)).bind(null, jvm.nonNull(queue)));
        Tally.attempt((($0: any) => jvm.stacks.pop($0)).bind(null, jvm.nonNull(<any[]>[])));
    }

    public static main(args: string[]) {
        Tally.$initialize();
        Tally.maps();
        Tally.listsAndSets();
    }
    static $started: boolean = false;
    static $initialize(): void {
        if (Tally.$started) return;
        Tally.$started = true;
        Tally.STEPS = <any>{};
    }
}
Tally["__class"] = "apps.Tally";

jvm.launch(Tally);
