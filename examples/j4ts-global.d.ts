// j4ts's npm package declares a module. This puts the collections that a program uses into the global `java`.
import { java as j4ts } from 'j4ts';

declare global {
  namespace java.util {
    export import ArrayList = j4ts.util.ArrayList;
    export import List = j4ts.util.List;
  }
}
