import { declareClass } from '../support/classes/classInfo';
import { Reference } from './Reference';

export class SoftReference<T> extends Reference<T> {
  static {
    declareClass(this, 'java.lang.ref.SoftReference');
  }
}
