// The methods of java.lang.Object, for a class that does not override them.
import { java } from 'javalib';
import { classOf, type Value } from './types.js';

export const getClass = (self: Value): java.lang.Class => classOf(self);

export const equals = (self: Value, other: Value): boolean => self === other;

export const hashCode = (self: Value): number => java.lang.Throwable.prototype.hashCode.call(self);

export const toString = (self: Value): string =>
  `${classOf(self).getName()}@${java.lang.Integer.toHexString(self.hashCode?.() ?? hashCode(self))}`;

export const clone = (self: Value): Value => Object.assign(Object.create(Object.getPrototypeOf(self)), self);
