export const notAnArray = (side: string, type: string): string => `arraycopy: ${side} type ${type} is not an array`;

export const arrayMismatch = (source: string, target: string): string =>
  `arraycopy: type mismatch: can not copy ${source}[] into ${target}[]`;

export const elementMismatch = (source: string, target: string): string =>
  `arraycopy: element type mismatch: can not cast one of the elements of ${source}[] to the type of the destination array, ${target}`;

export const copyOutOfBounds = (side: string, index: number, type: string, length: number): string =>
  `arraycopy: ${side} index ${index} out of bounds for ${type}[${length}]`;

export const negativeCopyLength = (length: number): string => `arraycopy: length ${length} is negative`;

export const cannotExit = (status: number): string => `System.exit(${status}): this host has no process to end`;
