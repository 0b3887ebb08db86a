import type { InputStream } from '../../../io/InputStream';
import type { PrintStream } from '../../../io/PrintStream';

/** System's streams, once they have been used or set. They are kept apart so that Throwable need not bundle them. */
export const standardStreams: { in?: InputStream | null; out?: PrintStream | null; err?: PrintStream | null } = {};
