export const badIndex = (index: number | bigint, length: number | bigint): string =>
  `Index ${index} out of bounds for length ${length}`;

export const nullDefault = 'defaultObj';
export const nullSupplier = 'supplier';
export const nullSupplied = 'supplier.get()';
