// Gives the classes of `javalib/core` their streams and spliterators. The translator adds this import where it is needed.
import { linkStreams } from '../lang/support/deferred/streams';

linkStreams();
