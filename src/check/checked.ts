import type { ScriptProblem } from "../hosts/scripts/script.js";
import type { Finding } from "./finding.js";

export interface Checked {
  /** Those of the file as it was typed. */
  findings: Finding[];
  /** Absent if no fix was made. */
  fixed?: Fixed;
  /** For a script that does not parse. */
  unread?: ScriptProblem;
}

/** A file with every safe fix. */
export interface Fixed {
  text: string;
  /** How many mistakes were undone. */
  count: number;
  /** What is left, with offsets of the new text. */
  findings: Finding[];
}
