// Generated from Java by javalib-jsweet.
import { java } from "javalib";
import { charToInt, doubleToFloat, doubleToInt, floatDivide, intAdd, intDivide, intRemainder, intToChar, intToLong, intToShort, longDivide, longMultiply, longNegate, longShiftLeft, longSubtract, longToDouble } from "javalib/operators";
import * as jvm from "../javalib-runtime/index.js";

/**
 * A parser, and some statistics.
 * @class
 */
export class Calculator {
    declare text: string;

    declare at: number;

    constructor(text: string) {
        this.text = jvm.strings.replace(text, " ", "");
    }

    peek(): string {
        return (this.at < this.text.length) ? jvm.strings.charAt(this.text, this.at) : "\u0000";
    }

    level(level: number): bigint {
        if (<any>level === 2)return this.atom();
        let value: bigint = this.level(intAdd(level, 1));
        next: while((true)) {{
            for (const $item of jvm.iterate(Calculator.Operator.values())) {
                let each: Calculator.Operator = $item;
                {
                    if (<any>intDivide(each.ordinal(), 2) !== level || <any>each.symbol$Operator !== this.peek())continue;
                    this.at = intAdd(this.at, 1);
                    value = each.applyAsLong(value, this.level(intAdd(level, 1)));
                    continue next;
                };
            }
            return value;
        }};
    }

    atom(): bigint {
        {
            let start: number;
            switch (<any>this.peek()) {
                case "-":
                    this.at = intAdd(this.at, 1);
                    return longNegate(this.atom());
                case "(":
                    this.at = intAdd(this.at, 1);
                    try {
                        return this.level(0);
                    } finally {
                        this.at = intAdd(this.at, 1);
                    }
                default:
                    start = this.at;
                    while((java.lang.Character.isLetterOrDigit(this.peek()))) {this.at = intAdd(this.at, 1)};
                    try {
                        return java.lang.Long.decode(jvm.strings.substring(this.text, start, this.at)).longValue();
                    } catch ($thrown) {
                        const $caught = jvm.caught($thrown);
                        if (jvm.isInstance($caught, java.lang.NumberFormatException)) {
                            let e: any = $caught;
                            throw new Calculator.SyntaxError("bad number", start, e);
                        } else throw $caught;
                    }
            }
        };
    }

    static mean<T extends java.lang.Number>(values: any): number {
        let sum: number = 0.0;
        let count: number = 0;
        for (const $item of jvm.iterate(values)) {
            let value: T = $item;
            {
                sum = doubleToFloat(sum + value.doubleValue());
                count = intToShort(intAdd(count, 1));
            };
        }
        return floatDivide(sum, count);
    }

    public static main(args: string[]) {
        for (const $item of jvm.iterate(jvm.strings.split("9007199254740993 + 2 * (3 - -7 / 2); 0x7fffffffffffffff + 1; 1 / (2 - 2); 12x", "; "))) {
            let line: string = $item;
            {
                try {
                    jvm.out.println(jvm.text((new Calculator(line)).level(0)));
                } catch ($thrown) {
                    const $caught = jvm.caught($thrown);
                    if (jvm.isInstance($caught, Calculator.SyntaxError) || jvm.isInstance($caught, java.lang.ArithmeticException)) {
                        let e: any = $caught;
                        jvm.out.println(`${e} / ${e.getCause()}`);
                    } else throw $caught;
                }
            };
        }
        for (const $item of jvm.iterate(["", ".", "1.5", ".5.", "1..2..", "12"])) {
            let text: string = $item;
            {
                for(let limit: number = -1; limit < 3; limit = intAdd(limit, 1)) {jvm.out.print(`${jvm.text(jvm.strings.split(text, "\\.", limit))}${jvm.strings.split(text, "", limit).length}`);}
                jvm.out.println(jvm.text(jvm.strings.split(text, "\\.").length));
            };
        }
        const random: java.util.Random = new java.util.Random(42n);
        const samples: Array<java.lang.Double> = <any[]>[];
        const histogram: number[] = jvm.newArray(0, 5);
        for(let i: number = 0; i < 1000; i = intAdd(i, 1)) {{
            jvm.lists.add(samples, java.lang.Double.valueOf(random.nextGaussian() * 15 + 100));
            (($array: any, $index: any) => jvm.store($array, $index, intAdd(jvm.load($array, $index), 1)))(histogram, doubleToInt(java.lang.Math.min(4, java.lang.Math.max(0.0, (jvm.lists.get(samples, i).doubleValue() - 50) / 20))));
        };}
        jvm.lists.sort(samples);
        jvm.out.println(`${java.lang.Double.toString((<any>Calculator).mean(samples))} ${java.lang.Double.toString((<any>Calculator).mean(jvm.lists.of(java.lang.Long.valueOf(longShiftLeft(1n, 60)), java.lang.Long.valueOf(3n))))} ${java.lang.Float.toString(jvm.lists.get(samples, 500).floatValue())} ${jvm.arrays.toString({ box: java.lang.Integer, zero: 0 }, histogram)}`);
        const square: any = (x: any) => java.lang.Long.valueOf(longMultiply(intToLong(x.intValue()), intToLong(x.intValue())));
        const half: any = (x: any) => longToDouble(longDivide(x.longValue(), 2n));
        const pick: any = (a: any, b: any) => java.lang.Long.valueOf(b.intValue() > 0 ? a.longValue() : intToLong(b.intValue()));
        jvm.out.println(`${java.lang.Double.toString(jvm.method(half, "applyAsDouble")(jvm.method(square, "apply")(java.lang.Integer.valueOf(99999))))} ${jvm.objects.getClass(jvm.nonNull(jvm.method(pick, "apply")(java.lang.Long.valueOf(1n), java.lang.Integer.valueOf(-1)))).getSimpleName()}`);
        let grade: string = "A";
        grade = intToChar(intAdd(charToInt(grade), intRemainder(jvm.load(histogram, 0), 5)));
        jvm.out.println(`${intAdd(charToInt(grade), 1)}${grade}${1}${intToChar((intAdd(charToInt(grade), 1)))}`);
    }
    static { this.prototype.text = null; this.prototype.at = 0; }
}
Calculator["__class"] = "apps.Calculator";


export namespace Calculator {

    export class SyntaxError extends java.lang.Exception {
        constructor(message: string, position: number, cause: java.lang.Throwable) {
            super(`${message} at ${position}`, cause);
        }
    }
    SyntaxError["__class"] = "apps.Calculator$SyntaxError";
    SyntaxError["__interfaces"] = ["java.io.Serializable"];



    export class Operator extends java.lang.Enum {
        static $ADD$: Calculator.Operator = null;
        static get ADD(): Calculator.Operator { Calculator.Operator.$initialize(); return Calculator.Operator.$ADD$; }
        static set ADD(value: Calculator.Operator) { Calculator.Operator.$initialize(); Calculator.Operator.$ADD$ = value; }

        static $SUBTRACT$: Calculator.Operator = null;
        static get SUBTRACT(): Calculator.Operator { Calculator.Operator.$initialize(); return Calculator.Operator.$SUBTRACT$; }
        static set SUBTRACT(value: Calculator.Operator) { Calculator.Operator.$initialize(); Calculator.Operator.$SUBTRACT$ = value; }

        static $MULTIPLY$: Calculator.Operator = null;
        static get MULTIPLY(): Calculator.Operator { Calculator.Operator.$initialize(); return Calculator.Operator.$MULTIPLY$; }
        static set MULTIPLY(value: Calculator.Operator) { Calculator.Operator.$initialize(); Calculator.Operator.$MULTIPLY$ = value; }

        static $DIVIDE$: Calculator.Operator = null;
        static get DIVIDE(): Calculator.Operator { Calculator.Operator.$initialize(); return Calculator.Operator.$DIVIDE$; }
        static set DIVIDE(value: Calculator.Operator) { Calculator.Operator.$initialize(); Calculator.Operator.$DIVIDE$ = value; }

        declare symbol$Operator: string;

        declare function$Operator: any;

        constructor($name: string, $ordinal: number, symbol$: string, function$: any) {
            Calculator.Operator.$initialize();
            super($name, $ordinal);
            this.symbol$Operator = symbol$;
            this.function$Operator = function$;
        }

        /**
         * 
         * @param {bigint} a
         * @param {bigint} b
         * @return {bigint}
         */
        public applyAsLong(a: bigint, b: bigint): bigint {
            return jvm.method(this.function$Operator, "applyAsLong")(a, b);
        }
        static { this.prototype.symbol$Operator = "\u0000"; this.prototype.function$Operator = null; }
        static values(): Calculator.Operator[] { return [Calculator.Operator.ADD, Calculator.Operator.SUBTRACT, Calculator.Operator.MULTIPLY, Calculator.Operator.DIVIDE]; }
        static valueOf(name: string): Calculator.Operator { return jvm.enumConstant(Calculator.Operator.values(), name, "apps.Calculator.Operator"); }
        static $started: boolean = false;
        static $initialize(): void {
            if (Calculator.Operator.$started) return;
            Calculator.Operator.$started = true;
            Calculator.Operator.ADD = new Calculator.Operator("ADD", 0, "+", ($0: any, $1: any) => java.lang.Math.addExact($0, $1));
            Calculator.Operator.SUBTRACT = new Calculator.Operator("SUBTRACT", 1, "-", (a: any, b: any) => longSubtract(a, b));
            Calculator.Operator.MULTIPLY = new Calculator.Operator("MULTIPLY", 2, "*", ($0: any, $1: any) => java.lang.Math.multiplyExact($0, $1));
            Calculator.Operator.DIVIDE = new Calculator.Operator("DIVIDE", 3, "/", ($0: any, $1: any) => java.lang.Math.floorDiv($0, $1));
        }
    }
    Operator["__class"] = "apps.Calculator$Operator";
    Operator["__interfaces"] = ["java.lang.constant.Constable","java.util.function.LongBinaryOperator","java.lang.Comparable","java.io.Serializable"];


}

jvm.launch(Calculator);
