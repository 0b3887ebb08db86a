export const nullDefault = 'defaultObj';
export const nullSupplier = 'supplier';
export const nullSupplied = 'supplier.get()';
