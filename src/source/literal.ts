import type { Range } from "../text/edits.js";
import type { Shifts } from "./shifts.js";

/**
 * What may stand outside any block of a stylesheet. `declarations` may have rules nested among them. `anything` is
 * put into other CSS, at a place that its text does not tell, and may be as little as one value.
 */
export type TopLevel = "rules" | "keyframes" | "declarations" | "anything";

/** How a library reads the CSS that it is given. */
export interface Reading {
  topLevel: TopLevel;
  /** It strips `//` comments and writes nesting out, as Stylis does. Otherwise a browser gets the very text. */
  isPreprocessed: boolean;
}

/**
 * How a stylesheet is spelt in a template or a string of a script. Its own text is what the library gets: escapes are
 * undone, and each hole, which is a `${…}`, is on one line and has no brace without its partner.
 */
export interface Literal extends Reading {
  quote: string;
  /** From the text as typed to that of the stylesheet. Both count from the start of the literal's text. */
  shifts: Shifts;
  /** Where the holes stand in the stylesheet. */
  holes: Range[];
  /** The escapes of CSS in the stylesheet that were typed with one backslash, and so never reach the library. */
  lostEscapes: LostEscape[];
}

export interface LostEscape extends Range {
  /** JavaScript has no such escape, and gives the library nothing for all the text around it. */
  isInvalid: boolean;
}
