import { Boolean } from '../lang/Boolean';
import { Comparable } from '../lang/Comparable';
import { NullPointerException } from '../lang/NullPointerException';
import { System } from '../lang/System';

test('valueOf gives the two shared boxes, and new gives another', () => {
  expect(Boolean.valueOf(true)).toBe(Boolean.TRUE);
  expect(Boolean.valueOf('tRuE')).toBe(Boolean.TRUE);
  expect(Boolean.valueOf(undefined)).toBe(Boolean.FALSE);
  expect(new Boolean(true)).not.toBe(Boolean.TRUE);
  expect(new Boolean(true)).toStrictEqual(Boolean.TRUE);
  expect(Boolean.FALSE).not.toEqual(Boolean.TRUE);
});

test('a box prints, serializes and passes as its primitive', () => {
  expect('' + Boolean.FALSE).toBe('false');
  expect(JSON.stringify([Boolean.TRUE, Boolean.FALSE])).toBe('[true,false]');
  expect(Boolean.logicalOr(Boolean.FALSE, false)).toBe(false);
  expect(Boolean.FALSE.equals(false)).toBe(true);
  expect(Boolean.FALSE.compareTo(true)).toBe(-1);
  expect(Boolean.TRUE instanceof Comparable).toBe(true);
});

test('getBoolean parses a system property', () => {
  expect(Boolean.getBoolean('verbose')).toBe(false);
  System.setProperty('verbose', 'TRUE');
  expect(Boolean.getBoolean('verbose')).toBe(true);
  System.setProperty('verbose', '1');
  expect(Boolean.getBoolean('verbose')).toBe(false);
});

test('truthiness is never taken for a boolean', () => {
  expect(() => Boolean.valueOf(1)).toThrow(new TypeError('Boolean.valueOf: expected a boolean, got 1'));
  expect(() => Boolean.parseBoolean(true)).toThrow(TypeError);
  expect(() => Boolean.logicalAnd(false, 'true')).toThrow(TypeError);
  expect(() => Boolean.logicalOr(true, null)).toThrow(NullPointerException);
});
