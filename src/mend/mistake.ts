import type { Tokens } from "../syntax/tokens.js";
import type { Range } from "../text/edits.js";
import type { Fix } from "./fix.js";

/** The kinds of mistake after which a parser reads on wrongly. `check` has a rule of the same name for each. */
export type Derailment =
  | "double-slash-comment"
  | "full-width-punctuation"
  | "invalid-at-rule"
  | "invalid-character"
  | "invalid-statement"
  | "invalid-url"
  | "merge-conflict"
  | "missing-close-brace"
  | "missing-colon"
  | "missing-open-brace"
  | "missing-semicolon"
  | "stray-bracket"
  | "stray-semicolon"
  | "unclosed-bracket"
  | "unclosed-comment"
  | "unclosed-string"
  | "unclosed-url";

/** A mistake between two offsets. The message names the cause; the hint says what browsers do, and the fix. */
export interface Mistake<Rule extends string = Derailment> extends Range {
  rule: Rule;
  message: string;
  hint?: string;
  /** At most one is safe, and that is the first. */
  fixes?: Fix[];
}

/** The offsets of a range of tokens, by default of one. */
export function at(tokens: Tokens, from: number, to = from + 1): Range {
  return { start: tokens.start(from), end: tokens.start(to) };
}
