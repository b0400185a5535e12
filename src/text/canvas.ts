import type { Palette } from "./palette.js";

/** Where something is drawn for people. */
export interface Canvas {
  colors: Palette;
  /** The width of the terminal, to which rows are fitted where they can be. Without one, any. */
  columns: number;
  write: (text: string) => void;
}
