// Generated from Java by javalib-jsweet.
import { java } from "javalib";
import { byteToLong, intAdd, intDivide, intMultiply, intShiftLeft, intShiftRight, intShiftRightUnsigned, intSubtract, intToLong, longAnd, longMultiply, longNegate, longNot, longOr, longShiftLeft, longShiftRight, longShiftRightUnsigned, longToByte, longToInt, longXor } from "javalib/operators";
import * as jvm from "../javalib-runtime/index.js";

/**
 * Hashes and encodings, which live on overflow, shifts and signed bytes.
 * @class
 */
export class Digests {
    constructor() {
        Digests.$initialize();
    }

    static $CRC64$: bigint[] = null;
    static get CRC64(): bigint[] { Digests.$initialize(); return Digests.$CRC64$; }
    static set CRC64(value: bigint[]) { Digests.$initialize(); Digests.$CRC64$ = value; }

    static $K$: number[] = null;
    static get K(): number[] { Digests.$initialize(); return Digests.$K$; }
    static set K(value: number[]) { Digests.$initialize(); Digests.$K$ = value; }

    static $H$: number[] = null;
    static get H(): number[] { Digests.$initialize(); return Digests.$H$; }
    static set H(value: number[]) { Digests.$initialize(); Digests.$H$ = value; }

    static crc64(data: number[]): bigint {
        Digests.$initialize();
        let crc: bigint = longNot(0n);
        for (const $item of jvm.iterate(data)) {
            let each: number = $item;
            crc = longXor(jvm.load(Digests.CRC64, longToInt((longXor(crc, byteToLong(each)))) & 255), longShiftRightUnsigned(crc, 8));
        }
        return longNot(crc);
    }

    static sha256(data: number[]): string {
        Digests.$initialize();
        const padded: number[] = jvm.arrays.copyOf({ box: java.lang.Byte, zero: 0 }, data, intMultiply(intDivide((intAdd(data.length, 72)), 64), 64));
        jvm.store(padded, data.length, (-128));
        for(let i: number = 0; i < 8; i = intAdd(i, 1)) {jvm.store(padded, intSubtract(intSubtract(padded.length, 1), i), longToByte((longShiftRightUnsigned(longMultiply(8n, intToLong(data.length)), intMultiply(8, i)))));}
        const hash: number[] = Digests.H.slice();
        for(let at: number = 0; at < padded.length; ) {{
            const w: number[] = jvm.newArray(0, 64);
            const v: number[] = jvm.arrays.copyOfRange({ box: java.lang.Integer, zero: 0 }, hash, 0, 8);
            for(let i: number = 0; i < 64; i = intAdd(i, 1)) {jvm.store(w, intShiftRight(i, 2), intShiftLeft(jvm.load(w, intShiftRight(i, 2)), 8) | jvm.load(padded, jvm.first(at, at = intAdd(at, 1))) & 255);}
            for(let i: number = 16; i < 64; i = intAdd(i, 1)) {{
                jvm.store(w, i, intAdd(intAdd(intAdd(jvm.load(w, intSubtract(i, 16)), jvm.load(w, intSubtract(i, 7))), (Digests.mix(jvm.load(w, intSubtract(i, 15)), [7, 18]) ^ intShiftRightUnsigned(jvm.load(w, intSubtract(i, 15)), 3))), (Digests.mix(jvm.load(w, intSubtract(i, 2)), [17, 19]) ^ intShiftRightUnsigned(jvm.load(w, intSubtract(i, 2)), 10))));
            };}
            for(let i: number = 0; i < 64; i = intAdd(i, 1)) {{
                const first: number = intAdd(intAdd(intAdd(intAdd(jvm.load(v, 7), Digests.mix(jvm.load(v, 4), [6, 11, 25])), (jvm.load(v, 4) & jvm.load(v, 5) ^ ~jvm.load(v, 4) & jvm.load(v, 6))), jvm.load(Digests.K, i)), jvm.load(w, i));
                const second: number = intAdd(Digests.mix(jvm.load(v, 0), [2, 13, 22]), (jvm.load(v, 0) & jvm.load(v, 1) ^ jvm.load(v, 0) & jvm.load(v, 2) ^ jvm.load(v, 1) & jvm.load(v, 2)));
                jvm.system.arraycopy(v, 0, v, 1, 7);
                jvm.store(v, 4, intAdd(jvm.load(v, 4), first));
                jvm.store(v, 0, intAdd(first, second));
            };}
            for(let i: number = 0; i < 8; i = intAdd(i, 1)) {jvm.store(hash, i, intAdd(jvm.load(hash, i), jvm.load(v, i)));}
        };}
        const hex: java.lang.StringBuilder = new java.lang.StringBuilder();
        for (const $item of jvm.iterate(hash)) {
            let word: number = $item;
            hex.append(java.lang.String.format("%08x", java.lang.Integer.valueOf(word)));
        }
        return hex.toString();
    }

    /*private*/ static mix(value: number, distances: number[]): number {
        Digests.$initialize();
        let result: number = 0;
        for (const $item of jvm.iterate(distances)) {
            let distance: number = $item;
            result = result ^ java.lang.Integer.rotateRight(value, distance);
        }
        return result;
    }

    static varint(value: bigint): string {
        Digests.$initialize();
        const text: java.lang.StringBuilder = new java.lang.StringBuilder();
        for(let rest: bigint = longXor(longShiftLeft(value, 1), longShiftRight(value, 63)); ; rest = longShiftRightUnsigned(rest, 7)) {{
            if (<any>(longAnd(rest, longNot(127n))) === 0n)return text.append(java.lang.String.format("%02X", java.lang.Byte.valueOf(longToByte(rest)))).toString();
            text.append(java.lang.String.format("%02X ", java.lang.Byte.valueOf(longToByte((longOr(rest, 128n))))));
        };}
    }

    public static main(args: string[]) {
        Digests.$initialize();
        for (const $item of jvm.iterate(["", "123456789", jvm.strings.repeat("Gr\u00fc\u00dfe: 5 \u20ac \ud83d\udcb6 \ud83d", 4)])) {
            let text: string = $item;
            {
                const data: number[] = jvm.strings.getBytes(text);
                const crc: bigint = Digests.crc64(data);
                jvm.out.println(`${data.length} ${java.lang.Long.toUnsignedString(crc, 36)} ${Digests.varint(crc)} ${Digests.sha256(data)}`);
                jvm.out.println(`${(new java.math.BigInteger(1, data)).mod(java.math.BigInteger.valueOf(97n))} ${jvm.arrays.hashCode({ box: java.lang.Byte, zero: 0 }, jvm.strings.getBytes(text))}`);
                jvm.out.println(jvm.strings.copyValueOf((/* toCharArray */(text).split('')), 0, intDivide(text.length, 2)));
            };
        }
    }
    static $started: boolean = false;
    static $initialize(): void {
        if (Digests.$started) return;
        Digests.$started = true;
        Digests.CRC64 = jvm.newArray(0n, 256);
        Digests.K = jvm.newArray(0, 64);
        Digests.H = jvm.newArray(0, 8);
        {
            for(let i: number = 0; i < 256; i = intAdd(i, 1)) {{
                let crc: bigint = intToLong(i);
                for(let bit: number = 0; bit < 8; bit = intAdd(bit, 1)) {crc = longXor(longShiftRightUnsigned(crc, 1), (longAnd(longNegate((longAnd(crc, 1n))), -3932672073523589310n)));}
                jvm.store(Digests.CRC64, i, crc);
            };}
            let prime: java.math.BigInteger = java.math.BigInteger.TWO;
            for(let i: number = 0; i < 64; i = intAdd(i, 1), prime = prime.nextProbablePrime()) {{
                if (i < 8)jvm.store(Digests.H, i, prime.shiftLeft(64).sqrt().intValue());
                let root: java.math.BigInteger = java.math.BigInteger.ZERO;
                for(let bit: number = 35; bit >= 0; bit = intSubtract(bit, 1)) {if (root.setBit(bit).pow(3).compareTo(prime.shiftLeft(96)) <= 0)root = root.setBit(bit);;}
                jvm.store(Digests.K, i, root.intValue());
            };}
        }
    }
}
Digests["__class"] = "apps.Digests";

jvm.launch(Digests);
