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
    static $CRC64$ = null;
    static get CRC64() { Digests.$initialize(); return Digests.$CRC64$; }
    static set CRC64(value) { Digests.$initialize(); Digests.$CRC64$ = value; }
    static $K$ = null;
    static get K() { Digests.$initialize(); return Digests.$K$; }
    static set K(value) { Digests.$initialize(); Digests.$K$ = value; }
    static $H$ = null;
    static get H() { Digests.$initialize(); return Digests.$H$; }
    static set H(value) { Digests.$initialize(); Digests.$H$ = value; }
    static crc64(data) {
        Digests.$initialize();
        let crc = longNot(0n);
        for (const $item of jvm.iterate(data)) {
            let each = $item;
            crc = longXor(jvm.load(Digests.CRC64, longToInt((longXor(crc, byteToLong(each)))) & 255), longShiftRightUnsigned(crc, 8));
        }
        return longNot(crc);
    }
    static sha256(data) {
        Digests.$initialize();
        const padded = jvm.arrays.copyOf({ box: java.lang.Byte, zero: 0 }, data, intMultiply(intDivide((intAdd(data.length, 72)), 64), 64));
        jvm.store(padded, data.length, (-128));
        for (let i = 0; i < 8; i = intAdd(i, 1)) {
            jvm.store(padded, intSubtract(intSubtract(padded.length, 1), i), longToByte((longShiftRightUnsigned(longMultiply(8n, intToLong(data.length)), intMultiply(8, i)))));
        }
        const hash = Digests.H.slice();
        for (let at = 0; at < padded.length;) {
            {
                const w = jvm.newArray(0, 64);
                const v = jvm.arrays.copyOfRange({ box: java.lang.Integer, zero: 0 }, hash, 0, 8);
                for (let i = 0; i < 64; i = intAdd(i, 1)) {
                    jvm.store(w, intShiftRight(i, 2), intShiftLeft(jvm.load(w, intShiftRight(i, 2)), 8) | jvm.load(padded, jvm.first(at, at = intAdd(at, 1))) & 255);
                }
                for (let i = 16; i < 64; i = intAdd(i, 1)) {
                    {
                        jvm.store(w, i, intAdd(intAdd(intAdd(jvm.load(w, intSubtract(i, 16)), jvm.load(w, intSubtract(i, 7))), (Digests.mix(jvm.load(w, intSubtract(i, 15)), [7, 18]) ^ intShiftRightUnsigned(jvm.load(w, intSubtract(i, 15)), 3))), (Digests.mix(jvm.load(w, intSubtract(i, 2)), [17, 19]) ^ intShiftRightUnsigned(jvm.load(w, intSubtract(i, 2)), 10))));
                    }
                    ;
                }
                for (let i = 0; i < 64; i = intAdd(i, 1)) {
                    {
                        const first = intAdd(intAdd(intAdd(intAdd(jvm.load(v, 7), Digests.mix(jvm.load(v, 4), [6, 11, 25])), (jvm.load(v, 4) & jvm.load(v, 5) ^ ~jvm.load(v, 4) & jvm.load(v, 6))), jvm.load(Digests.K, i)), jvm.load(w, i));
                        const second = intAdd(Digests.mix(jvm.load(v, 0), [2, 13, 22]), (jvm.load(v, 0) & jvm.load(v, 1) ^ jvm.load(v, 0) & jvm.load(v, 2) ^ jvm.load(v, 1) & jvm.load(v, 2)));
                        jvm.system.arraycopy(v, 0, v, 1, 7);
                        jvm.store(v, 4, intAdd(jvm.load(v, 4), first));
                        jvm.store(v, 0, intAdd(first, second));
                    }
                    ;
                }
                for (let i = 0; i < 8; i = intAdd(i, 1)) {
                    jvm.store(hash, i, intAdd(jvm.load(hash, i), jvm.load(v, i)));
                }
            }
            ;
        }
        const hex = new java.lang.StringBuilder();
        for (const $item of jvm.iterate(hash)) {
            let word = $item;
            hex.append(java.lang.String.format("%08x", java.lang.Integer.valueOf(word)));
        }
        return hex.toString();
    }
    /*private*/ static mix(value, distances) {
        Digests.$initialize();
        let result = 0;
        for (const $item of jvm.iterate(distances)) {
            let distance = $item;
            result = result ^ java.lang.Integer.rotateRight(value, distance);
        }
        return result;
    }
    static varint(value) {
        Digests.$initialize();
        const text = new java.lang.StringBuilder();
        for (let rest = longXor(longShiftLeft(value, 1), longShiftRight(value, 63));; rest = longShiftRightUnsigned(rest, 7)) {
            {
                if ((longAnd(rest, longNot(127n))) === 0n)
                    return text.append(java.lang.String.format("%02X", java.lang.Byte.valueOf(longToByte(rest)))).toString();
                text.append(java.lang.String.format("%02X ", java.lang.Byte.valueOf(longToByte((longOr(rest, 128n))))));
            }
            ;
        }
    }
    static main(args) {
        Digests.$initialize();
        for (const $item of jvm.iterate(["", "123456789", jvm.strings.repeat("Gr\u00fc\u00dfe: 5 \u20ac \ud83d\udcb6 \ud83d", 4)])) {
            let text = $item;
            {
                const data = jvm.strings.getBytes(text);
                const crc = Digests.crc64(data);
                jvm.out.println(`${data.length} ${java.lang.Long.toUnsignedString(crc, 36)} ${Digests.varint(crc)} ${Digests.sha256(data)}`);
                jvm.out.println(`${(new java.math.BigInteger(1, data)).mod(java.math.BigInteger.valueOf(97n))} ${jvm.arrays.hashCode({ box: java.lang.Byte, zero: 0 }, jvm.strings.getBytes(text))}`);
                jvm.out.println(jvm.strings.copyValueOf(( /* toCharArray */(text).split('')), 0, intDivide(text.length, 2)));
            }
            ;
        }
    }
    static $started = false;
    static $initialize() {
        if (Digests.$started)
            return;
        Digests.$started = true;
        Digests.CRC64 = jvm.newArray(0n, 256);
        Digests.K = jvm.newArray(0, 64);
        Digests.H = jvm.newArray(0, 8);
        {
            for (let i = 0; i < 256; i = intAdd(i, 1)) {
                {
                    let crc = intToLong(i);
                    for (let bit = 0; bit < 8; bit = intAdd(bit, 1)) {
                        crc = longXor(longShiftRightUnsigned(crc, 1), (longAnd(longNegate((longAnd(crc, 1n))), -3932672073523589310n)));
                    }
                    jvm.store(Digests.CRC64, i, crc);
                }
                ;
            }
            let prime = java.math.BigInteger.TWO;
            for (let i = 0; i < 64; i = intAdd(i, 1), prime = prime.nextProbablePrime()) {
                {
                    if (i < 8)
                        jvm.store(Digests.H, i, prime.shiftLeft(64).sqrt().intValue());
                    let root = java.math.BigInteger.ZERO;
                    for (let bit = 35; bit >= 0; bit = intSubtract(bit, 1)) {
                        if (root.setBit(bit).pow(3).compareTo(prime.shiftLeft(96)) <= 0)
                            root = root.setBit(bit);
                        ;
                    }
                    jvm.store(Digests.K, i, root.intValue());
                }
                ;
            }
        }
    }
}
Digests["__class"] = "apps.Digests";
jvm.launch(Digests);
