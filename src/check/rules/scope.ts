import type { Grammars } from "../../vocabulary/vocabulary.js";

export interface DescribedRule {
  name: string;
  descriptors: Grammars;
}

/** What a block may hold. */
export interface Scope {
  /**
   * In `data` the names are not those of CSS, at any depth. `foreign` is the block of an at-rule that is not
   * understood, where the blocks of the rules inside are still checked.
   */
  holds: "rules" | "properties" | "keyframes" | "keyframe" | "descriptors" | "foreign" | "data";
  /** Whether a selector here is relative to another, and so may start with a combinator. */
  isNested: boolean;
  /** The at-rule whose descriptors may stand here. */
  atRule?: DescribedRule;
  isInStyleRule: boolean;
  /** A plugin moves what stands here, or the block has been reported as misplaced already. */
  isMoved: boolean;
  /** Under `@supports`, where the author has thought of browsers that lack something. */
  isTested: boolean;
  /** In a mixin, or a block that is given to one, which may end up inside `@keyframes` or `@font-face`. */
  isReusable?: boolean;
  /** In Sass's `font: { … }`, what each name starts with. */
  prefix?: string;
}

export function isChecked({ holds }: Scope): boolean {
  return holds !== "foreign" && holds !== "data";
}
