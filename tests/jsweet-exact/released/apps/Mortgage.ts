// Generated from Java by javalib-jsweet.
import { java } from "javalib";
import { floatDivide, floatMultiply, intAdd, intMultiply, intNegate, intToFloat, intToLong, longAdd, longDivide, longMultiply, longSubtract } from "javalib/operators";
import * as jvm from "../javalib-runtime/index.js";

/**
 * A loan's schedule, with a value class for money.
 * @class
 */
export class Mortgage {
    constructor() {
    }

    public static main(args: string[]) {
        const context: java.math.MathContext = java.math.MathContext.DECIMAL64;
        for (const $item of jvm.iterate(Mortgage.Period.values())) {
            let period: Mortgage.Period = $item;
            {
                const rate: java.math.BigDecimal = (new java.math.BigDecimal("3.875")).divide(java.math.BigDecimal.valueOf(longMultiply(100n, intToLong(period.perYear$Period))), context);
                const count: number = intMultiply(2, period.perYear$Period);
                let balance: Mortgage.Money = new Mortgage.Money("$double", 250000);
                let interestPaid: Mortgage.Money = Mortgage.Money.ZERO;
                const payment: Mortgage.Money = balance.times(rate.divide(java.math.BigDecimal.ONE.subtract(java.math.BigDecimal.ONE.add(rate).pow(intNegate(count), context)), context));
                for(let n: number = 1; n <= count; n = intAdd(n, 1)) {{
                    const interest: Mortgage.Money = balance.times(rate);
                    balance = balance.minus(payment.minus(interest));
                    interestPaid = interestPaid.plus(interest);
                    jvm.out.print(java.lang.String.format("%-4s%02d %12s %10s %5.1f%%%n", period.label(), java.lang.Integer.valueOf(n), jvm.formattable(balance), jvm.formattable(interest), java.lang.Float.valueOf(floatDivide(floatMultiply(100, intToFloat(n)), intToFloat(count)))));
                };}
                const shares: Mortgage.Money[] = interestPaid.split([3, 3, 1]);
                jvm.arrays.sort({ box: null, zero: null }, shares);
                jvm.out.println(`${jvm.text(period)} ${jvm.arrays.toString({ box: null, zero: null }, shares)} ${jvm.load(shares, 0).hashCode()} ${jvm.load(shares, 1).equals(jvm.load(shares, 2))}`);
                /* reverse */shares.reverse();
                jvm.out.println(`${jvm.text(jvm.load(shares, 0))} ${jvm.text(jvm.lists.max(shares))}`);
            };
        }
    }
}
Mortgage["__class"] = "apps.Mortgage";


export namespace Mortgage {

    export class Money {
        static $ZERO$: Mortgage.Money = null;
        static get ZERO(): Mortgage.Money { Mortgage.Money.$initialize(); return Mortgage.Money.$ZERO$; }
        static set ZERO(value: Mortgage.Money) { Mortgage.Money.$initialize(); Mortgage.Money.$ZERO$ = value; }

        declare amount: java.math.BigDecimal;

        constructor($overload: "$java_math_BigDecimal", amount: java.math.BigDecimal);
        constructor($overload: "$long", cents: bigint);
        constructor($overload: "$double", units: number);
        constructor(...$arguments: any[]) {
            Mortgage.Money.$initialize();
            const $bodies: (() => void)[] = [];
            let $superArguments: any[];
            if (!$superArguments && <any>$arguments[0] === "$long") {
                let cents: bigint = $arguments[1];
                $arguments = ["$java_math_BigDecimal", java.math.BigDecimal.valueOf(cents, 2)];
            }
            if (!$superArguments && <any>$arguments[0] === "$double") {
                let units: number = $arguments[1];
                $arguments = ["$java_math_BigDecimal", java.math.BigDecimal.valueOf$double(units)];
            }
            if (!$superArguments && <any>$arguments[0] === "$java_math_BigDecimal") {
                let amount: java.math.BigDecimal = $arguments[1];
                $superArguments = [];
                $bodies.unshift(() => {
                    this.amount = amount.setScale(2, java.math.RoundingMode.HALF_EVEN);
                });
            }
            if (!$superArguments) throw jvm.noSuchConstructor("Money");
            for (const body of $bodies) body();
        }

        plus(other: Mortgage.Money): Mortgage.Money {
            return new Mortgage.Money("$java_math_BigDecimal", this.amount.add(other.amount));
        }

        minus(other: Mortgage.Money): Mortgage.Money {
            return new Mortgage.Money("$java_math_BigDecimal", this.amount.subtract(other.amount));
        }

        times(factor: java.math.BigDecimal): Mortgage.Money {
            return new Mortgage.Money("$java_math_BigDecimal", this.amount.multiply(factor));
        }

        cents(): bigint {
            return this.amount.movePointRight(2).longValueExact();
        }

        split(weights: number[]): Mortgage.Money[] {
            let total: bigint = 0n;
            let left: bigint = this.cents();
            for (const $item of jvm.iterate(weights)) {
                let weight: number = $item;
                total = longAdd(total, intToLong(weight));
            }
            const shares: Mortgage.Money[] = jvm.newArray(null, weights.length);
            for(let i: number = 0; i < shares.length; i = intAdd(i, 1)) {left = longSubtract(left, (jvm.store(shares, i, new Mortgage.Money("$long", longDivide(longMultiply(this.cents(), intToLong(jvm.load(weights, i))), total)))).cents());}
            for(let i: number = 0; intToLong(i) < left; i = intAdd(i, 1)) {jvm.store(shares, i, jvm.load(shares, i).plus(new Mortgage.Money("$long", 1n)));}
            return shares;
        }

        /**
         * 
         * @param {Mortgage.Money} other
         * @return {number}
         */
        public compareTo(other: Mortgage.Money): number {
            return this.amount.compareTo(other.amount);
        }

        /**
         * 
         * @param {*} other
         * @return {boolean}
         */
        public equals(other: any): boolean {
            return jvm.isInstance(other, Mortgage.Money) && this.amount.equals((jvm.cast(other, Mortgage.Money)).amount);
        }

        /**
         * 
         * @return {number}
         */
        public hashCode(): number {
            return jvm.objects.hash(this.amount, "EUR");
        }

        /**
         * 
         * @return {string}
         */
        public toString(): string {
            return java.lang.String.format("%,.2f", this.amount);
        }
        static { this.prototype.amount = null; }
        static $started: boolean = false;
        static $initialize(): void {
            if (Mortgage.Money.$started) return;
            Mortgage.Money.$started = true;
            Mortgage.Money.ZERO = new Mortgage.Money("$long", 0n);
        }
    }
    Money["__class"] = "apps.Mortgage$Money";
    Money["__interfaces"] = ["java.lang.Comparable"];



    export class Period extends java.lang.Enum {
        static $MONTHLY$: Mortgage.Period = null;
        static get MONTHLY(): Mortgage.Period { Mortgage.Period.$initialize(); return Mortgage.Period.$MONTHLY$; }
        static set MONTHLY(value: Mortgage.Period) { Mortgage.Period.$initialize(); Mortgage.Period.$MONTHLY$ = value; }

        static $QUARTERLY$: Mortgage.Period = null;
        static get QUARTERLY(): Mortgage.Period { Mortgage.Period.$initialize(); return Mortgage.Period.$QUARTERLY$; }
        static set QUARTERLY(value: Mortgage.Period) { Mortgage.Period.$initialize(); Mortgage.Period.$QUARTERLY$ = value; }

        declare perYear$Period: number;

        constructor($name: string, $ordinal: number, perYear: number) {
            Mortgage.Period.$initialize();
            super($name, $ordinal);
            this.perYear$Period = perYear;
        }

        label(): string {
            return jvm.strings.substring(this.name(), 0, 3).toLowerCase();
        }
        static { this.prototype.perYear$Period = 0; }
        static values(): Mortgage.Period[] { return [Mortgage.Period.MONTHLY, Mortgage.Period.QUARTERLY]; }
        static valueOf(name: string): Mortgage.Period { return jvm.enumConstant(Mortgage.Period.values(), name, "apps.Mortgage.Period"); }
        static $started: boolean = false;
        static $initialize(): void {
            if (Mortgage.Period.$started) return;
            Mortgage.Period.$started = true;
            Mortgage.Period.MONTHLY = new Mortgage.Period("MONTHLY", 0, 12);
            Mortgage.Period.QUARTERLY = new Mortgage.Period.$1(null, "QUARTERLY", 1, 4);
        }
    }
    Period["__class"] = "apps.Mortgage$Period";
    Period["__interfaces"] = ["java.lang.constant.Constable","java.lang.Comparable","java.io.Serializable"];



    export namespace Period {

        export class $1 extends Mortgage.Period {
            constructor($outer: any, $name: string, $ordinal: number, perYear: any) {
                super($name, $ordinal, perYear);
                this.$outer$Period$1 = $outer;
            }

            /**
             * 
             * @return {string}
             */
            label(): string {
                return "Q";
            }
            declare $outer$Period$1: any;
            static { (<any>this).__class = "apps.Mortgage$Period"; }
        }
        $1["__interfaces"] = ["java.lang.constant.Constable","java.lang.Comparable","java.io.Serializable"];


    }

}

jvm.launch(Mortgage);
