// What a stylesheet means to the cascade. Layout, spelling, nesting and the grouping into rules are gone; what is left
// is a set of settings, each one longhand of one selector under its conditions, and the order of those.
import type { Context } from "./context.js";
import type { Selector } from "./selectors/selector.js";
import type { Traits } from "./traits.js";
import type { Value } from "./values/value.js";

/** The settings that can still decide something, by the key of their subject and then by slot, each list in order. */
export type Meaning = Map<string, Map<string, Setting[]>>;

export interface Setting {
  subject: Subject;
  effect: Effect;
  statement: Statement;
}

/** A selector under its at-rules. A definition at the top level has no selector. */
export interface Subject {
  key: string;
  context: Context;
  selector: Selector | undefined;
}

/** What a declaration does to one longhand, or what an at-rule defines. */
export interface Effect {
  /** A later effect can override only those of its own slot. */
  slot: string;
  /** What it competes for. `-webkit-order` has a slot of its own, but `order` as its target. */
  target: string;
  value: Value;
  origin: Origin;
  /** What a definition such as `@keyframes` holds. */
  body?: Meaning;
  traits?: Traits;
}

/** The declaration or at-rule that has some effects. */
export interface Origin {
  /** The property, or `@` and the name of the at-rule. */
  name: string;
  value: Value;
  isImportant: boolean;
  overrides: Overrides;
  /** How many effects it has. */
  slots: number;
  /** A property that the vocabulary lacks, and that is no vendor's. */
  isUnknown?: boolean;
}

/** Which of the earlier settings of a slot are of no use after this one. */
export const enum Overrides {
  Nothing,
  Repeats,
  /** Those that are no fallback for it. */
  AllButFallbacks,
  All,
}

/** Where settings were typed. */
export interface Statement {
  node: number;
  /** Its rank in the order of appearance. */
  order: number;
  /** The rank of the first statement in its run of declarations, which stands for its rule. */
  rule: number;
  guard: Guard;
  /** How many statements before it are not understood. Each may be a tag that switches what follows off. */
  stretch: number;
  /** What to call an at-rule. */
  head?: string;
}

/** What a browser must know, or else it drops the whole rule. Equal guards are one object. */
export interface Guard {
  id: number;
  needs: string[];
}

/** The target of what may have any effect, such as a template's tag. */
export const ANYTHING = "*";
