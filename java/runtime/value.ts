/** A Java value. javac has checked its type already. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Value = any;

/** A class or an interface, which gives its instances' type even where its constructor is private. */
export interface TypeOf<T> {
  readonly name: string;
  readonly prototype: T;
}
