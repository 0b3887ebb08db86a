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
    static main(args) {
        const context = java.math.MathContext.DECIMAL64;
        for (const $item of jvm.iterate(Mortgage.Period.values())) {
            let period = $item;
            {
                const rate = (new java.math.BigDecimal("3.875")).divide(java.math.BigDecimal.valueOf(longMultiply(100n, intToLong(period.perYear$Period))), context);
                const count = intMultiply(2, period.perYear$Period);
                let balance = new Mortgage.Money("$double", 250000);
                let interestPaid = Mortgage.Money.ZERO;
                const payment = balance.times(rate.divide(java.math.BigDecimal.ONE.subtract(java.math.BigDecimal.ONE.add(rate).pow(intNegate(count), context)), context));
                for (let n = 1; n <= count; n = intAdd(n, 1)) {
                    {
                        const interest = balance.times(rate);
                        balance = balance.minus(payment.minus(interest));
                        interestPaid = interestPaid.plus(interest);
                        jvm.out.print(java.lang.String.format("%-4s%02d %12s %10s %5.1f%%%n", period.label(), java.lang.Integer.valueOf(n), jvm.formattable(balance), jvm.formattable(interest), java.lang.Float.valueOf(floatDivide(floatMultiply(100, intToFloat(n)), intToFloat(count)))));
                    }
                    ;
                }
                const shares = interestPaid.split([3, 3, 1]);
                jvm.arrays.sort({ box: null, zero: null }, shares);
                jvm.out.println(`${jvm.text(period)} ${jvm.arrays.toString({ box: null, zero: null }, shares)} ${jvm.load(shares, 0).hashCode()} ${jvm.load(shares, 1).equals(jvm.load(shares, 2))}`);
                /* reverse */ shares.reverse();
                jvm.out.println(`${jvm.text(jvm.load(shares, 0))} ${jvm.text(jvm.lists.max(shares))}`);
            }
            ;
        }
    }
}
Mortgage["__class"] = "apps.Mortgage";
(function (Mortgage) {
    class Money {
        static $ZERO$ = null;
        static get ZERO() { Mortgage.Money.$initialize(); return Mortgage.Money.$ZERO$; }
        static set ZERO(value) { Mortgage.Money.$initialize(); Mortgage.Money.$ZERO$ = value; }
        constructor(...$arguments) {
            Mortgage.Money.$initialize();
            const $bodies = [];
            let $superArguments;
            if (!$superArguments && $arguments[0] === "$long") {
                let cents = $arguments[1];
                $arguments = ["$java_math_BigDecimal", java.math.BigDecimal.valueOf(cents, 2)];
            }
            if (!$superArguments && $arguments[0] === "$double") {
                let units = $arguments[1];
                $arguments = ["$java_math_BigDecimal", java.math.BigDecimal.valueOf$double(units)];
            }
            if (!$superArguments && $arguments[0] === "$java_math_BigDecimal") {
                let amount = $arguments[1];
                $superArguments = [];
                $bodies.unshift(() => {
                    this.amount = amount.setScale(2, java.math.RoundingMode.HALF_EVEN);
                });
            }
            if (!$superArguments)
                throw jvm.noSuchConstructor("Money");
            for (const body of $bodies)
                body();
        }
        plus(other) {
            return new Mortgage.Money("$java_math_BigDecimal", this.amount.add(other.amount));
        }
        minus(other) {
            return new Mortgage.Money("$java_math_BigDecimal", this.amount.subtract(other.amount));
        }
        times(factor) {
            return new Mortgage.Money("$java_math_BigDecimal", this.amount.multiply(factor));
        }
        cents() {
            return this.amount.movePointRight(2).longValueExact();
        }
        split(weights) {
            let total = 0n;
            let left = this.cents();
            for (const $item of jvm.iterate(weights)) {
                let weight = $item;
                total = longAdd(total, intToLong(weight));
            }
            const shares = jvm.newArray(null, weights.length);
            for (let i = 0; i < shares.length; i = intAdd(i, 1)) {
                left = longSubtract(left, (jvm.store(shares, i, new Mortgage.Money("$long", longDivide(longMultiply(this.cents(), intToLong(jvm.load(weights, i))), total)))).cents());
            }
            for (let i = 0; intToLong(i) < left; i = intAdd(i, 1)) {
                jvm.store(shares, i, jvm.load(shares, i).plus(new Mortgage.Money("$long", 1n)));
            }
            return shares;
        }
        /**
         *
         * @param {Mortgage.Money} other
         * @return {number}
         */
        compareTo(other) {
            return this.amount.compareTo(other.amount);
        }
        /**
         *
         * @param {*} other
         * @return {boolean}
         */
        equals(other) {
            return jvm.isInstance(other, Mortgage.Money) && this.amount.equals((jvm.cast(other, Mortgage.Money)).amount);
        }
        /**
         *
         * @return {number}
         */
        hashCode() {
            return jvm.objects.hash(this.amount, "EUR");
        }
        /**
         *
         * @return {string}
         */
        toString() {
            return java.lang.String.format("%,.2f", this.amount);
        }
        static { this.prototype.amount = null; }
        static $started = false;
        static $initialize() {
            if (Mortgage.Money.$started)
                return;
            Mortgage.Money.$started = true;
            Mortgage.Money.ZERO = new Mortgage.Money("$long", 0n);
        }
    }
    Mortgage.Money = Money;
    Money["__class"] = "apps.Mortgage$Money";
    Money["__interfaces"] = ["java.lang.Comparable"];
    class Period extends java.lang.Enum {
        static $MONTHLY$ = null;
        static get MONTHLY() { Mortgage.Period.$initialize(); return Mortgage.Period.$MONTHLY$; }
        static set MONTHLY(value) { Mortgage.Period.$initialize(); Mortgage.Period.$MONTHLY$ = value; }
        static $QUARTERLY$ = null;
        static get QUARTERLY() { Mortgage.Period.$initialize(); return Mortgage.Period.$QUARTERLY$; }
        static set QUARTERLY(value) { Mortgage.Period.$initialize(); Mortgage.Period.$QUARTERLY$ = value; }
        constructor($name, $ordinal, perYear) {
            Mortgage.Period.$initialize();
            super($name, $ordinal);
            this.perYear$Period = perYear;
        }
        label() {
            return jvm.strings.substring(this.name(), 0, 3).toLowerCase();
        }
        static { this.prototype.perYear$Period = 0; }
        static values() { return [Mortgage.Period.MONTHLY, Mortgage.Period.QUARTERLY]; }
        static valueOf(name) { return jvm.enumConstant(Mortgage.Period.values(), name, "apps.Mortgage.Period"); }
        static $started = false;
        static $initialize() {
            if (Mortgage.Period.$started)
                return;
            Mortgage.Period.$started = true;
            Mortgage.Period.MONTHLY = new Mortgage.Period("MONTHLY", 0, 12);
            Mortgage.Period.QUARTERLY = new Mortgage.Period.$1(null, "QUARTERLY", 1, 4);
        }
    }
    Mortgage.Period = Period;
    Period["__class"] = "apps.Mortgage$Period";
    Period["__interfaces"] = ["java.lang.constant.Constable", "java.lang.Comparable", "java.io.Serializable"];
    (function (Period) {
        class $1 extends Mortgage.Period {
            constructor($outer, $name, $ordinal, perYear) {
                super($name, $ordinal, perYear);
                this.$outer$Period$1 = $outer;
            }
            /**
             *
             * @return {string}
             */
            label() {
                return "Q";
            }
            static { this.__class = "apps.Mortgage$Period"; }
        }
        Period.$1 = $1;
        $1["__interfaces"] = ["java.lang.constant.Constable", "java.lang.Comparable", "java.io.Serializable"];
    })(Period = Mortgage.Period || (Mortgage.Period = {}));
})(Mortgage || (Mortgage = {}));
jvm.launch(Mortgage);
