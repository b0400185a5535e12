// A change as `diff --json` prints it, and as the library returns it. schemas/diff.schema.json says the same.
import type { Position } from "../source/lines.js";
import type { OriginalPosition } from "../source/map/origins.js";

export interface Change {
  kind: "added" | "removed" | "changed" | "reordered";
  /** Given for folders, relative to them. A file that comes or goes has neither `before` nor `after`. */
  file?: string;
  /** The heads of the at-rules round it, from the outside in. */
  atRules: string[];
  /** With nesting written out; or the offset of a keyframe. */
  selector?: string;
  /** Left out for a whole at-rule, whose head is then the `value` of each side. */
  property?: string;
  before?: ChangeSide;
  after?: ChangeSide;
  /** The longhands that come or go, where the shorthand's others were set on both sides. */
  longhands?: string[];
  /** What comes or goes stands before another value of the property, for browsers that drop that. */
  fallback?: true;
  /** The other side has nothing for this selector under these at-rules. */
  wholeRule?: true;
  /** For a reordering: a declaration that it has changed places with, as that now stands. */
  other?: Rival;
  /** For a reordering: whether it now wins over `other`. */
  wins?: boolean;
}

export interface ChangeSide {
  /** Given where this side has another property than the change, such as its shorthand. */
  property?: string;
  /** As it was typed, on one line. */
  value: string;
  important?: true;
  /** Where the sides differ in what a browser must know to keep the rule: what only this one needs. */
  needs?: string[];
  start: Position;
  original?: OriginalPosition;
}

export type Rival = Pick<Change, "atRules" | "selector" | "property"> & ChangeSide;
