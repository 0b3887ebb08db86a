export const heapSpace = 'Java heap space';

export const noImplementation = (member: string): string => `javalib has no ${member}`;

export const couldNotInitialize = (name: string): string => `Could not initialize class ${name}`;
export const earlierFailure = (exception: string): string => `Exception ${exception} [in thread "main"]`;

export const cannotCastTo = (from: string, to: string): string => `Cannot cast ${from} to ${to}`;

export const notAnEnum = (name: string): string => `${name} is not an enum class`;

export const noSuchConstructor = (name: string): string =>
  `${name} has several constructors: the first argument must name one, as its declaration shows`;

export const noSuchOverload = (method: string): string => `${method}: no overload takes these arguments`;

export const onlyEmptyConstructors = 'Only a constructor with no parameters can be found by reflection';
export const notAnArray = 'Argument is not an array';
export const notPrimitiveArray = 'Argument is not an array of primitive type';
export const wrongElement = 'array element type mismatch';
export const wrongArgument = 'argument type mismatch';
export const wrongArgumentCount = (count: number): string => `wrong number of arguments: ${count} expected: 0`;

export const notBundled = (part: string): string =>
  `This bundle has no ${part}, since its Java uses none. Add: import 'javalib/${part}';`;
