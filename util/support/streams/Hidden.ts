/** A collector's container or a gatherer's state, where Java writes `?` or `Void`. It must fit whatever a caller names. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Hidden = any;
