// Generated from Java by javalib-jsweet.
import { java } from "javalib";
import { intAdd, intRemainder, intSubtract, intToLong, longAdd, longDivide, longShiftLeft } from "javalib/operators";
import * as jvm from "../javalib-runtime/index.js";

/**
 * Catching, rethrowing, causes, and the exceptions that the JVM itself throws.
 * @class
 */
export class Exceptions {
    constructor() {
    }

    static attempt(action: Exceptions.Action) {
        try {
            action.run();
            jvm.out.println("nothing thrown");
        } catch ($thrown) {
            const $caught = jvm.caught($thrown);
            if (jvm.isInstance($caught, java.lang.NullPointerException) || jvm.isInstance($caught, jvm.exception("java.lang.StackOverflowError", java.lang.VirtualMachineError))) {
                let e: any = $caught;
                jvm.out.println(e.getClass().getName());
            } else if (jvm.isInstance($caught, Exceptions.Refused)) {
                let e: any = $caught;
                jvm.out.println(`${jvm.text(e)} ${(longAdd(e.amount, 1n))} ${e.getCause()} ${e.message$Refused}`);
            } else if (jvm.isInstance($caught, jvm.exception("java.io.IOException", java.lang.Exception)) || jvm.isInstance($caught, java.lang.ArithmeticException)) {
                let e: any = $caught;
                jvm.out.println(`multi ${e} ${e.getMessage()}`);
            } else if (jvm.isInstance($caught, java.lang.RuntimeException)) {
                let e: any = $caught;
                jvm.out.println(`runtime ${e} ${e.getCause()} ${e.getSuppressed().length}`);
            } else if (jvm.isInstance($caught, java.lang.Throwable)) {
                let e: any = $caught;
                jvm.out.println(`throwable ${e} ${(jvm.isInstance(e, java.lang.Error))} ${(jvm.isInstance(e, java.lang.Exception))}`);
            } else throw $caught;
        }
    }

    static recurse(depth: number): number {
        return intAdd(Exceptions.recurse(intAdd(depth, 1)), 1);
    }

    static finallyWins(): bigint {
        try {
            throw new java.lang.IllegalStateException();
        } finally {
            return 3n;
        }
    }

    public static main(args: string[]) {
        const zero: number = args.length;
        Exceptions.attempt(jvm.implement(["language.Exceptions$Action"], { run: () => {
            throw new Exceptions.Refused("$long", longShiftLeft(1n, 53));
        } }));
        Exceptions.attempt(jvm.implement(["language.Exceptions$Action"], { run: () => {
            try {
                java.lang.Long.parseLong("x");
            } catch ($thrown) {
                const $caught = jvm.caught($thrown);
                if (jvm.isInstance($caught, java.lang.NumberFormatException)) {
                    let e: any = $caught;
                    throw new Exceptions.Refused("$java_lang_String$java_lang_Throwable", "wrapped", e);
                } else throw $caught;
            }
        } }));
        Exceptions.attempt(jvm.implement(["language.Exceptions$Action"], { run: () => {
            try {
                jvm.out.println(jvm.text(longDivide(1n, intToLong(zero))));
            } catch ($thrown) {
                const $caught = jvm.caught($thrown);
                if (jvm.isInstance($caught, java.lang.IllegalStateException)) {
                    let e: any = $caught;
                    jvm.out.println("wrong");
                } else throw $caught;
            } finally {
                jvm.out.println("finally");
            }
        } }));
        Exceptions.attempt(jvm.implement(["language.Exceptions$Action"], { run: () => {
            try {
                jvm.out.println(jvm.text(intRemainder(1, zero)));
            } catch ($thrown) {
                const $caught = jvm.caught($thrown);
                if (jvm.isInstance($caught, java.lang.Exception)) {
                    let e: any = $caught;
                    throw e;
                } else throw $caught;
            }
        } }));
        Exceptions.attempt(jvm.implement(["language.Exceptions$Action"], { run: () => {
            throw new Exceptions.Reworded();
        } }));
        Exceptions.attempt(jvm.implement(["language.Exceptions$Action"], { run: () => {
            throw new (jvm.exception("java.io.UncheckedIOException", java.lang.RuntimeException))(new (jvm.exception("java.io.IOException", java.lang.Exception))("disk"));
        } }));
        Exceptions.attempt(jvm.implement(["language.Exceptions$Action"], { run: () => {
            throw new java.lang.RuntimeException();
        } }));
        Exceptions.attempt(jvm.implement(["language.Exceptions$Action"], { run: () => {
            throw new (jvm.exception("java.lang.AssertionError", java.lang.Error))(jvm.text(5n));
        } }));
        Exceptions.attempt(jvm.implement(["language.Exceptions$Action"], { run: () => {
            throw new java.lang.Error("plain");
        } }));
        Exceptions.attempt(jvm.implement(["language.Exceptions$Action"], { run: () => {
            throw (new java.lang.IllegalArgumentException("late")).initCause(new Exceptions.Refused("$long", 2n));
        } }));
        Exceptions.attempt(jvm.implement(["language.Exceptions$Action"], { run: () => {
            const none: java.lang.Long = null;
            const value: bigint = none.longValue();
        } }));
        Exceptions.attempt(jvm.implement(["language.Exceptions$Action"], { run: () => {
            const none: string = null;
            none.length;
        } }));
        Exceptions.attempt(jvm.implement(["language.Exceptions$Action"], { run: () => {
            const none: bigint[] = null;
            for (const $item of jvm.iterate(none)) {
                let each: bigint = $item;
                jvm.out.println(jvm.text(each));
            }
        } }));
        Exceptions.attempt(jvm.implement(["language.Exceptions$Action"], { run: () => {
            const none: Exceptions.Refused = null;
            jvm.out.println(jvm.text(none.amount));
        } }));
        Exceptions.attempt(jvm.implement(["language.Exceptions$Action"], { run: () => {
            const none: any = null;
            jvm.objects.hashCode(jvm.nonNull(none));
        } }));
        Exceptions.attempt(jvm.implement(["language.Exceptions$Action"], { run: () => {
            throw null;
        } }));
        Exceptions.attempt(jvm.implement(["language.Exceptions$Action"], { run: () => {
            const values: number[] = jvm.newArray(0.0, 2);
            jvm.store(values, 2, jvm.load(values, 2) + 1);
        } }));
        Exceptions.attempt(jvm.implement(["language.Exceptions$Action"], { run: () => {
            const values: bigint[] = [1n];
            jvm.store(values, intSubtract(zero, 1), 1n);
        } }));
        Exceptions.attempt(jvm.implement(["language.Exceptions$Action"], { run: () => jvm.out.println(jvm.text(jvm.newArray(0, intSubtract(zero, 1)).length)) }));
        Exceptions.attempt(jvm.implement(["language.Exceptions$Action"], { run: () => {
            const value: any = java.lang.Integer.valueOf(1);
            jvm.out.println(jvm.text(jvm.cast(value, java.lang.Long).longValue()));
        } }));
        Exceptions.attempt(jvm.implement(["language.Exceptions$Action"], { run: () => {
            const value: any = java.lang.Double.valueOf(1);
            jvm.out.println(jvm.cast(value, "java.lang.String"));
        } }));
        Exceptions.attempt(jvm.implement(["language.Exceptions$Action"], { run: () => jvm.strings.charAt("abc", 3) }));
        Exceptions.attempt(jvm.implement(["language.Exceptions$Action"], { run: () => jvm.strings.substring("abc", 2, 1) }));
        Exceptions.attempt(jvm.implement(["language.Exceptions$Action"], { run: () => Exceptions.recurse(0) }));
        Exceptions.attempt(jvm.implement(["language.Exceptions$Action"], { run: () => {
            {
                const a: Exceptions.Resource = new Exceptions.Resource("a");
                let $failure: any;
                try {
                    const b: Exceptions.Resource = new Exceptions.Resource("b");
                    let $failure: any;
                    try {
                        throw new (jvm.exception("java.lang.SecurityException", java.lang.RuntimeException))("body");
                    } catch ($thrown) { throw ($failure = jvm.caught($thrown)); } finally { jvm.close(b, $failure); }
                } catch ($thrown) { throw ($failure = jvm.caught($thrown)); } finally { jvm.close(a, $failure); }
            }
        } }));
        Exceptions.attempt(jvm.implement(["language.Exceptions$Action"], { run: () => {
            {
                const a: Exceptions.Resource = new Exceptions.Resource("a");
                let $failure: any;
                try {
                    jvm.out.println(jvm.text(Exceptions.finallyWins()));
                } catch ($thrown) { throw ($failure = jvm.caught($thrown)); } finally { jvm.close(a, $failure); }
            }
        } }));
    }
}
Exceptions["__class"] = "language.Exceptions";


export namespace Exceptions {

    export class Refused extends java.lang.Exception {
        declare amount: bigint;

        declare message$Refused: string;

        constructor($overload: "$long", amount: bigint);
        constructor($overload: "$java_lang_String$java_lang_Throwable", text: string, cause: java.lang.Throwable);
        constructor(...$arguments: any[]) {
            const $bodies: (() => void)[] = [];
            let $superArguments: any[];
            if (!$superArguments && <any>$arguments[0] === "$long") {
                let amount: bigint = $arguments[1];
                $superArguments = [`refused ${amount}`];
                $bodies.unshift(() => {
                    this.amount = amount;
                });
            }
            if (!$superArguments && <any>$arguments[0] === "$java_lang_String$java_lang_Throwable") {
                let text: string = $arguments[1];
                let cause: java.lang.Throwable = $arguments[2];
                $superArguments = [text, cause];
                $bodies.unshift(() => {
                    this.amount = (-1n);
                });
            }
            if (!$superArguments) throw jvm.noSuchConstructor("Refused");
            // @ts-ignore: javac has checked these arguments.
            super(...$superArguments);
            this.message$Refused = "a field, not the message";
            for (const body of $bodies) body();
        }
        static { this.prototype.amount = 0n; this.prototype.message$Refused = null; }
    }
    Refused["__class"] = "language.Exceptions$Refused";
    Refused["__interfaces"] = ["java.io.Serializable"];



    export class Reworded extends jvm.exception("java.io.IOException", java.lang.Exception) {
        constructor() {
            super();
        }

        /**
         * 
         * @return {string}
         */
        public getMessage(): string {
            return `reworded ${super.getMessage()}`;
        }
    }
    Reworded["__class"] = "language.Exceptions$Reworded";
    Reworded["__interfaces"] = ["java.io.Serializable"];



    export class Resource {
        declare name: string;

        constructor(name: string) {
            this.name = name;
        }

        /**
         * 
         */
        public close() {
            throw new java.lang.IllegalStateException(`closing ${this.name}`);
        }
        static { this.prototype.name = null; }
    }
    Resource["__class"] = "language.Exceptions$Resource";
    Resource["__interfaces"] = ["java.lang.AutoCloseable"];



    export interface Action {
        run();
    }
}

jvm.launch(Exceptions);
