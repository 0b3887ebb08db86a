/** Whether every unit fits in a byte. Engines keep most such strings as bytes, and then answer without a scan. */
export const isLatin1 = (text: string): boolean => !/[\u0100-\uffff]/.test(text);
