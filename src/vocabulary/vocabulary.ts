/** A grammar in the form that `scripts/vocabulary/` compiles. https://drafts.csswg.org/css-values-4/#value-defs */
export type Grammar = GrammarTerm & {
  /** The same without the parts that only a draft has, where there are any. */
  shipped?: Grammar;
  /** Filled in by the matcher, when it first needs it. */
  firstKinds?: number;
};

type GrammarTerm =
  | { kind: "choice"; keywords: string[]; terms: Grammar[] }
  | { kind: "sequence" | "all" | "some"; terms: Grammar[] }
  | { kind: "repeat"; term: Grammar; min: number; max?: number; commas: boolean }
  | { kind: "non-empty"; term: Grammar }
  | { kind: "type"; name: string; min?: number; max?: number }
  | { kind: "property"; name: string }
  | { kind: "literal"; text: string }
  | { kind: "comma" }
  /** A function, with `opener` such as `rgb(`, or a bare `(` or `[`. */
  | { kind: "brackets"; opener: string; term: Grammar };

/** Names with their grammars. Null stands for a name that is known, with a grammar that is not. */
export type Grammars = Record<string, Grammar | null>;

export interface Vocabulary {
  properties: Grammars;
  types: Grammars;
  /** The descriptors of each at-rule. */
  atRules: Record<string, Grammars>;
  /** For each shorthand, the properties that it sets or resets and that are no shorthands themselves. */
  longhands: Record<string, string[]>;
  /** The longhands that may be one and the same, by the writing mode: `margin-top` and `margin-inline-end`. */
  logicalGroups: string[][];
  /** By the keys of `PRELUDES`. */
  preludes: Record<string, Grammar>;
  features: Record<"media" | "container", Grammars>;
  /** The features that can be compared, and so take `min-` and `max-`. */
  rangeFeatures: string[];
  /** With colons, and with `()` for those that take arguments. */
  pseudos: string[];
  functions: string[];
  /** The names that a draft defines and no browser keeps. A property comes with its prefixed twin, if that works. */
  drafts: { properties: Record<string, string | null>; pseudos: string[]; atRules: string[] };
}

let loaded: Vocabulary | undefined;

/** The names and grammars of CSS, compiled from published data by the build. */
export function vocabulary(): Vocabulary {
  return (loaded ??= require("#vocabulary"));
}

/** Looks a name up without finding `constructor` and its kin. */
export function lookUp<Entry>(table: Record<string, Entry>, name: string): Entry | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

/** The grammar that a type or a property stands for. */
export function definitionOf({ kind, name }: { kind: "type" | "property"; name: string }): Grammar | null | undefined {
  return lookUp(kind === "type" ? vocabulary().types : vocabulary().properties, name);
}
