import type { ClassInfo } from '../../../lang/support/classes/classInfo';
import { callbackArg, implementsInterface, type Functional } from '../../../lang/support/classes/interfaces';
import type { Consumer } from '../../function/Consumer';

/** A Consumer of boxes as an action on primitives. An object that is a `primitiveConsumer` takes them as they are. */
export function boxingAction<B>(
  action: Functional<Consumer<B>, 'accept'>,
  primitiveConsumer: ClassInfo,
  box: { valueOf(value: never): B },
  method: string,
): (value: unknown) => void {
  const accept = callbackArg(action, 'accept', method);
  if (implementsInterface(action, primitiveConsumer.__class!)) return accept as (value: unknown) => void;
  return (value) => accept(box.valueOf(value as never));
}
