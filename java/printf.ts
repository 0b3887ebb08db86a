// Gives the classes of `javalib/core` their `printf` and `format`, `System.in`, and a PrintStream its choice of
// charset. The translator adds this import where it is needed.
import { linkPrintf } from '../lang/support/deferred/printf';

linkPrintf();
