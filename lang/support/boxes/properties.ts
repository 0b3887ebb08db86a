/** The system properties. There are none until the program sets some. */
export const properties = new Map<string, string>();
