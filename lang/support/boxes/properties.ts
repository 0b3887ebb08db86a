/** The system properties. */
export const properties = new Map<string, string>();
