// The methods of java.lang.Object, for a class that does not override them.
import { java } from 'javalib';
import { classOf } from './types.js';
export const getClass = (self) => classOf(self);
export const equals = (self, other) => self === other;
export const hashCode = (self) => java.lang.Throwable.prototype.hashCode.call(self);
export const toString = (self) => `${classOf(self).getName()}@${java.lang.Integer.toHexString(self.hashCode?.() ?? hashCode(self))}`;
export const clone = (self) => Object.assign(Object.create(Object.getPrototypeOf(self)), self);
