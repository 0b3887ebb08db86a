/** Told where each part of a printed number lies. `part` is the name of a `NumberFormat.Field`. */
export type Marker = (part: string, start: number, end: number) => void;
