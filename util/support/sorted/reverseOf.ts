import { lambda } from '../../../lang/support/classes/interfaces';
import { Comparator } from '../../Comparator';
import type { Order } from '../collections/callbacks';

/** `Collections.reverseOrder`. Null stands for the natural order. */
export const reverseOf = <T>(order: Order<T> | undefined): Comparator<T> =>
  order == null ? Comparator.reverseOrder<T>() : lambda<Comparator<T>>(Comparator, order).reversed();
