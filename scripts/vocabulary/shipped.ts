// What today's browsers keep, from MDN's data and from drafts.ts.
import { createRequire } from "node:module";
import type { CompatData, Identifier, SimpleSupportStatement } from "@mdn/browser-compat-data";
import { onlyParentOf } from "../../src/syntax/at-rules.js";
import type { Grammar, Grammars } from "../../src/vocabulary/vocabulary.js";
import { DRAFT_TERMS, SHIPPED_FORMS, SHIPPED_NAMES } from "./drafts.js";
import { compileStrictly, type Definitions, definitionOf, labelOf, setDefinition } from "./grammar.js";

const { browsers, css } = createRequire(import.meta.url)("@mdn/browser-compat-data") as CompatData;

const ENGINES = ["chrome", "chrome_android", "firefox", "firefox_android", "safari", "safari_ios"] as const;

type Engine = (typeof ENGINES)[number];

/** Each way in which a released browser has the feature today, without a flag. */
function currentSupport(
  feature: Identifier | undefined,
  engines: readonly Engine[] = ENGINES,
): SimpleSupportStatement[] {
  return engines.flatMap((engine) =>
    [feature?.__compat?.support[engine] ?? []].flat().filter(({ version_added: added, version_removed, flags }) => {
      const release = added ? browsers[engine].releases[added.replace("≤", "")] : undefined;
      return /current|retired|esr/.test(release?.status ?? "") && !version_removed && !flags;
    }),
  );
}

function isShipped(feature: Identifier | undefined, engines?: Engine[]): boolean {
  return currentSupport(feature, engines).some(({ prefix, alternative_name }) => !prefix && !alternative_name);
}

export function isShippedEverywhere(feature: Identifier): boolean {
  return ENGINES.every((engine) => isShipped(feature, [engine]));
}

/** The other names under which a browser has had the feature. */
export function olderNamesOf(feature: Identifier): string[] {
  return ENGINES.flatMap((engine) => feature.__compat?.support[engine] ?? []).flatMap(
    (way) => way.alternative_name ?? [],
  );
}

/** Those of the drafts' properties that no browser keeps, each with the prefixed name that one does, or null. */
export function draftProperties(names: string[]): Record<string, string | null> {
  const olderNames = Object.values(css.properties)
    .flatMap((feature) => currentSupport(feature as Identifier))
    .map((way) => way.alternative_name);
  const isDraft = (name: string): boolean =>
    !isShipped(css.properties[name]) && !olderNames.includes(name) && !SHIPPED_NAMES.includes(name);
  const twinOf = (name: string): string | null => {
    const way = currentSupport(css.properties[name]).at(0);
    return way ? (way.alternative_name ?? way.prefix + name) : null;
  };
  return Object.fromEntries(names.filter(isDraft).map((name) => [name, twinOf(name)]));
}

export function draftPseudos(pseudos: string[]): string[] {
  const isDraft = (pseudo: string): boolean => !isShipped(css.selectors[pseudo.replace(/[:()]/g, "")]);
  return pseudos.filter((pseudo) => isDraft(pseudo) && !SHIPPED_NAMES.includes(pseudo));
}

export function draftAtRules(atRules: Record<string, Grammars>): string[] {
  const isDraft = (name: string): boolean => !isShipped(css["at-rules"][onlyParentOf(name) ?? name]);
  return Object.keys(atRules).filter((name) => !name.startsWith("-") && isDraft(name));
}

/** Gives each grammar that has parts of a draft a `shipped` twin without them. */
export function markDrafts(definitions: Definitions): void {
  for (const [label, syntax] of Object.entries(SHIPPED_FORMS)) {
    const [drafted, shipped] = [definitionOf(definitions, label), compileStrictly(syntax)];
    if (!drafted) throw new Error(`There is no grammar for ${label}`);
    setDefinition(definitions, label, { kind: "choice", keywords: [], terms: [drafted, shipped], shipped });
  }
  for (const label of new Set([...Object.keys(DRAFT_TERMS), ...Object.keys(definitions.properties)])) {
    const grammar = definitionOf(definitions, label);
    const features = isShipped(css.properties[label]) ? css.properties[label] : ({} as Identifier);
    const terms = [...(DRAFT_TERMS[label]?.split(" ") ?? []), ...Object.keys(features)];
    const shipped =
      grammar &&
      without(
        grammar,
        terms.filter((term) => !isShipped(features[term])),
        definitions,
      );
    if (grammar && shipped && shipped !== (grammar.shipped ?? grammar)) grammar.shipped = shipped;
  }
}

/** The same object if none of the terms is in it, and undefined if nothing is left. Functions are not looked into. */
function without(whole: Grammar, terms: string[], definitions: Definitions): Grammar | undefined {
  const grammar = whole.shipped ?? whole;
  const reduce = (part: Grammar): Grammar | undefined => without(part, terms, definitions);
  if (grammar.kind === "brackets") return terms.includes(`${grammar.opener})`) ? undefined : grammar;
  if ("name" in grammar) {
    const label = labelOf(grammar);
    if (terms.includes(grammar.kind === "type" ? label : `<'${label}'>`)) return undefined;
    const named = definitionOf(definitions, label);
    if (!named) return grammar;
    const reduced = reduce(named);
    return reduced === (named.shipped ?? named) ? grammar : reduced;
  }
  if ("term" in grammar) {
    const term = reduce(grammar.term);
    if (term === undefined) {
      return grammar.kind === "repeat" && grammar.min === 0 ? { kind: "sequence", terms: [] } : undefined;
    }
    return term === grammar.term ? grammar : { ...grammar, term };
  }
  if (!("terms" in grammar)) return grammar;
  const kept = grammar.terms.flatMap((term) => reduce(term) ?? []);
  const isSame = kept.length === grammar.terms.length && kept.every((term, index) => term === grammar.terms[index]);
  if (grammar.kind === "choice") {
    const keywords = grammar.keywords.filter((keyword) => !terms.includes(keyword));
    if (isSame && keywords.length === grammar.keywords.length) return grammar;
    return keywords.length + kept.length === 0 ? undefined : { kind: "choice", keywords, terms: kept };
  }
  if (isSame) return grammar;
  const isLeft = grammar.kind === "some" ? kept.length > 0 : kept.length === grammar.terms.length;
  return isLeft ? { kind: grammar.kind, terms: kept } : undefined;
}
