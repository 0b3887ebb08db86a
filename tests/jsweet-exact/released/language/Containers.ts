// Generated from Java by javalib-jsweet.
import { java } from "javalib";
import { longAdd, longDivide, longRemainder, longSubtract, longXor } from "javalib/operators";
import * as jvm from "../javalib-runtime/index.js";

/**
 * Collections, arrays and strings that hold, compare and print exact numbers.
 * @class
 */
export class Containers {
    constructor() {
    }

    public static main(args: string[]) {
        const big: bigint = 9007199254740993n;
        const ids: Array<java.lang.Long> = <any[]>[];
        for(let i: bigint = 0n; i < 3n; i = longAdd(i, 1n)) {jvm.lists.add(ids, java.lang.Long.valueOf(longSubtract(big, i)));}
        jvm.lists.add$int$java_lang_Object(ids, 0, java.lang.Long.valueOf(10n));
        jvm.lists.add(ids, java.lang.Long.valueOf(9n));
        jvm.out.println(`${jvm.text(ids)} ${(/* size */(<number>ids.length))} ${(longAdd(jvm.lists.get(ids, 1).longValue(), 1n))} ${jvm.lists.contains(ids, java.lang.Long.valueOf(big))} ${jvm.lists.contains(ids, java.lang.Integer.valueOf(9))} ${jvm.lists.indexOf(ids, java.lang.Long.valueOf(longSubtract(big, 1n)))}`);
        jvm.out.println(`${jvm.lists.remove$java_lang_Object(ids, java.lang.Long.valueOf(big))} ${jvm.lists.remove$int(ids, 0)} ${jvm.lists.set(ids, 0, java.lang.Long.valueOf(big))} ${jvm.objects.hashCode(jvm.nonNull(ids))} ${(/* isEmpty */(ids.length == 0))}`);
        jvm.lists.sort(ids);
        jvm.out.println(`${jvm.text(ids)} ${jvm.lists.max(ids)} ${jvm.objects.equals(jvm.nonNull(ids), jvm.lists.of(java.lang.Long.valueOf(9n), java.lang.Long.valueOf(longSubtract(big, 2n)), java.lang.Long.valueOf(big)))}`);
        jvm.lists.sort(ids, (a: any, b: any) => java.lang.Long.compare(b.longValue(), a.longValue()));
        jvm.lists.removeIf(ids, (id: any) => (id.longValue() < 10n));
        jvm.lists.forEach(ids, (($0: any, $1: any) => $0.println(jvm.text($1))).bind(null, jvm.nonNull(jvm.out)));
        for(let each: any = jvm.lists.iterator(ids); each.hasNext(); ) {jvm.out.println(jvm.text(longRemainder(each.next().longValue(), 10n)));}
        try {
            jvm.lists.get(ids, 2);
        } catch ($thrown) {
            const $caught = jvm.caught($thrown);
            if (jvm.isInstance($caught, java.lang.IndexOutOfBoundsException)) {
                let e: any = $caught;
                jvm.out.println(jvm.text(e));
            } else throw $caught;
        }
        const prices: Array<java.math.BigDecimal> = jvm.lists.copyOf(jvm.arrays.asList({ box: null, zero: null }, new java.math.BigDecimal("10"), new java.math.BigDecimal("9.50"), new java.math.BigDecimal("9.5")));
        jvm.lists.sort(prices, ($0: any, $1: any) => $0.compareTo($1));
        jvm.out.println(`${jvm.text(prices)} ${jvm.lists.indexOf(prices, new java.math.BigDecimal("9.5"))} ${java.lang.String.format("%s %s", jvm.formattable(prices), jvm.formattable(jvm.lists.of(java.lang.Double.valueOf(1), java.lang.Float.valueOf(2))))}`);
        const balances: any = <any>{};
        jvm.out.println(`${jvm.maps.put(balances, java.lang.Long.valueOf(big), java.math.BigDecimal.ONE)} ${jvm.maps.put(balances, java.lang.Long.valueOf(big), java.math.BigDecimal.TEN)} ${jvm.text(balances)}`);
        jvm.maps.put(balances, java.lang.Long.valueOf(longSubtract(big, 1n)), java.math.BigDecimal.ZERO);
        jvm.maps.merge(balances, java.lang.Long.valueOf(big), new java.math.BigDecimal("0.5"), ($0: any, $1: any) => $0.add($1));
        jvm.out.println(`${jvm.maps.get(balances, java.lang.Long.valueOf(big))} ${jvm.maps.get(balances, java.lang.Long.valueOf(longAdd(big, 1n)))} ${jvm.maps.containsKey(balances, java.lang.Long.valueOf(longSubtract(big, 1n)))} ${jvm.maps.size(balances)}`);
        let keys: bigint = 0n;
        for (const $item of jvm.iterate(jvm.maps.entrySet(balances))) {
            let entry: any = $item;
            keys = longAdd(keys, longAdd(entry.getKey().longValue(), entry.getValue().longValue()));
        }
        for (const $item of jvm.iterate(jvm.maps.keySet(balances))) {
            let key: bigint = $item.longValue();
            keys = longXor(keys, key);
        }
        jvm.out.println(`${keys} ${jvm.maps.remove$java_lang_Object(balances, java.lang.Long.valueOf(big))} ${jvm.maps.remove$java_lang_Object(balances, java.lang.Long.valueOf(big))} ${jvm.text(jvm.maps.values(balances))}`);
        const counts: any = <any>{};
        for (const $item of jvm.iterate(jvm.strings.split("2.0 2.00 2.0", " "))) {
            let text: string = $item;
            jvm.maps.put(counts, new java.math.BigDecimal(text), java.lang.Long.valueOf(longAdd(jvm.maps.getOrDefault(counts, new java.math.BigDecimal(text), java.lang.Long.valueOf(0n)).longValue(), 1n)));
        }
        jvm.out.println(`${jvm.maps.size(counts)} ${jvm.maps.get(counts, new java.math.BigDecimal("2.0"))}`);
        const byName: any = <any>{};
        jvm.lists.add(jvm.maps.computeIfAbsent(byName, "a", (name: any) => (<any[]>[])), java.lang.Double.valueOf(1));
        jvm.out.println(`${jvm.text(byName)} ${jvm.text(jvm.maps.get(byName, "constructor"))} ${jvm.maps.containsKey(byName, "a")} ${jvm.maps.size(byName)} ${jvm.text(jvm.maps.keySet(byName))}`);
        const seen: Array<java.lang.Long> = jvm.sets.copyOf(jvm.lists.of(java.lang.Long.valueOf(big), java.lang.Long.valueOf(big)));
        jvm.out.println(`${jvm.lists.add(seen, java.lang.Long.valueOf(big))} ${jvm.lists.add(seen, java.lang.Long.valueOf(1n))} ${(/* size */(<number>seen.length))} ${jvm.objects.equals(jvm.nonNull(seen), jvm.sets.copyOf(jvm.lists.of(java.lang.Long.valueOf(1n), java.lang.Long.valueOf(big))))} ${jvm.objects.hashCode(jvm.nonNull(seen))}`);
        const longs: bigint[] = [10n, big, 9n, (-1n)];
        const doubles: number[] = [java.lang.Double.NaN, 0.0, -0.0, 10000000];
        jvm.arrays.sort({ box: java.lang.Long, zero: 0n }, longs);
        jvm.arrays.sort({ box: java.lang.Double, zero: 0.0 }, doubles);
        jvm.out.println(`${jvm.arrays.toString({ box: java.lang.Long, zero: 0n }, jvm.arrays.copyOf({ box: java.lang.Long, zero: 0n }, longs, 5))}${jvm.arrays.toString({ box: java.lang.Double, zero: 0.0 }, doubles)}${jvm.arrays.hashCode({ box: java.lang.Long, zero: 0n }, longs)}${jvm.arrays.equals({ box: java.lang.Double, zero: 0.0 }, doubles, doubles.slice())}`);
        jvm.arrays.fill({ box: java.lang.Long, zero: 0n }, longs, 1, 3, 7n);
        jvm.system.arraycopy(longs, 0, longs, 1, 3);
        jvm.out.println(`${jvm.arrays.toString({ box: java.lang.Long, zero: 0n }, longs)}${jvm.objects.hash(java.lang.Long.valueOf(big), java.lang.Double.valueOf(0.5), "s", null)}${jvm.objects.equals(java.lang.Long.valueOf(big), java.lang.Long.valueOf(big))}${(longDivide(jvm.system.currentTimeMillis(), 1000n) > 0n)}`);
        const text: string = " a,B\u00a0";
        jvm.out.println(`${jvm.objects.hashCode(jvm.nonNull(text))} ${jvm.objects.compareTo(jvm.nonNull("a"), "C")} ${jvm.strings.indexOf(text, 44)} ${jvm.strings.lastIndexOf(text, 97, 3)} ${jvm.strings.trim(text).length}`);
        jvm.out.println(`${jvm.strings.replace(text, "a", "$")}${java.lang.String.valueOf$float(1)}${java.lang.String.valueOf(jvm.text(ids))}${jvm.strings.join("-", "a", "b")}${jvm.strings.copyValueOf((/* toCharArray */(text).split('')))}`);
        const sequence: any = (new java.lang.StringBuilder()).append$double(1).append$float(0.10000000149011612).append(big).append("c").append(jvm.text(ids)).insert$int$double(0, 2);
        jvm.out.println(`${jvm.text(sequence)} ${jvm.method(sequence, "length")()}${jvm.method(sequence, "charAt")(0)}${java.lang.String.format("%.1f", java.lang.Double.valueOf(0.25))}`);
    }
}
Containers["__class"] = "language.Containers";

jvm.launch(Containers);
