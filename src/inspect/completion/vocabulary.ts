// The words of CSS that fit at a cursor.
import { isDefinition, isGroup } from "../../syntax/at-rules.js";
import { syntaxNamed } from "../../syntax/syntaxes.js";
import { functionsOf, keywordsOf, partsOf } from "../../vocabulary/grammar/parts.js";
import { type Grammar, type Grammars, lookUp, vocabulary } from "../../vocabulary/vocabulary.js";
import { WIDE_KEYWORDS } from "../../vocabulary/wide-keywords.js";
import type { Cursor } from "./context.js";

export interface Word {
  kind: "property" | "keyword" | "function" | "at-rule" | "pseudo";
  /** With any `@` or colons, and with `()` if it takes arguments. */
  text: string;
  /** How many characters before the cursor's word it replaces too. */
  signLength: number;
}

export function wordsAt(cursor: Cursor): Word[] {
  const { lead, property, parent, sheet, word } = cursor;
  const { atRules, drafts, pseudos, features } = vocabulary();
  if (word.startsWith("--") || /[$#.%]$/.test(lead)) return [];
  if (lead === "@") {
    const names = [...Object.keys(atRules), ...syntaxNamed(sheet.syntax).atRules].map((name) => `@${name}`);
    return wordsOf(
      "at-rule",
      names.filter((name) => !drafts.atRules.includes(name) && !name.startsWith("@-")),
      1,
    );
  }
  if (lead === "") return holdsDeclarations(cursor) ? propertiesAt(cursor) : [];
  const query = /^@(media|container)\s/.exec(lead)?.[1] as keyof typeof features | undefined;
  if (query) return wordsInQuery(lead, features[query]);
  const grammar = property === undefined || parent === undefined ? undefined : lookUp(grammarsIn(parent), property);
  if (grammar !== undefined) return lead.endsWith("!") ? wordsOf("keyword", ["important"]) : valuesOf(grammar, cursor);
  const colons = lead.endsWith("::") ? "::" : lead.endsWith(":") && !/^(?:[$@]|--)/.test(lead) ? ":" : undefined;
  if (colons === undefined) return [];
  const fitting = pseudos.filter(
    (name) => name.startsWith(colons) && !name.includes(":-") && !drafts.pseudos.includes(name),
  );
  return wordsOf("pseudo", fitting, colons.length);
}

/** In a compiled syntax, a query may stand inside a rule. */
function holdsDeclarations({ parent, sheet }: Cursor): boolean {
  return parent !== undefined && (!isGroup(parent) || syntaxNamed(sheet.syntax).rebuildsRules);
}

function grammarsIn(parent: string): Grammars {
  const { atRules, properties } = vocabulary();
  const descriptors = isDefinition(parent) ? lookUp(atRules, parent) : undefined;
  return descriptors && Object.keys(descriptors).length > 0 ? descriptors : properties;
}

/** A vendor's are offered only after their dash. */
function propertiesAt({ parent = "", word }: Cursor): Word[] {
  const grammars = grammarsIn(parent);
  const isOffered = (name: string): boolean =>
    grammars[name] !== null &&
    name.startsWith("-") === word.startsWith("-") &&
    !Object.hasOwn(vocabulary().drafts.properties, name);
  return wordsOf("property", Object.keys(grammars).filter(isOffered));
}

function valuesOf(grammar: Grammar | null, { call, parent = "", lead }: Cursor): Word[] {
  if (lead.endsWith("@") || call === "var") return [];
  const inner = call === undefined || grammar === null ? grammar : argumentsOf(grammar, call);
  const parts = inner ? partsOf(inner, "shipped") : undefined;
  const isProperty = grammarsIn(parent) === vocabulary().properties;
  const keywords = [...(parts ? keywordsOf(parts) : []), ...(isProperty && /:\s*$/.test(lead) ? WIDE_KEYWORDS : [])];
  const functions = [...(parts ? functionsOf(parts) : []), ...(isProperty ? ["var", "calc"] : [])];
  const calls = functions.filter((name) => !name.startsWith("-")).map((name) => `${name}()`);
  return [...wordsOf("keyword", keywords), ...wordsOf("function", calls)];
}

function argumentsOf(grammar: Grammar, call: string): Grammar | undefined {
  const terms = partsOf(grammar, "shipped").any.terms.flatMap((term) =>
    term.kind === "brackets" && term.opener === `${call}(` ? term.term : [],
  );
  return terms.length > 1 ? { kind: "choice", keywords: [], terms } : terms.at(0);
}

function wordsInQuery(lead: string, features: Grammars): Word[] {
  const feature = /\(\s*([\w-]+)\s*:\s*$/.exec(lead)?.[1];
  const grammar = feature === undefined ? undefined : lookUp(features, feature);
  if (grammar) return wordsOf("keyword", keywordsOf(partsOf(grammar, "shipped")));
  if (!/\(\s*$/.test(lead)) return [];
  const names = Object.keys(features).filter((name) => !name.startsWith("-"));
  const bounds = vocabulary().rangeFeatures.filter((name) => names.includes(name));
  return wordsOf("property", [...names, ...bounds.flatMap((name) => [`min-${name}`, `max-${name}`])]);
}

function wordsOf(kind: Word["kind"], texts: string[], signLength = 0): Word[] {
  return Array.from(new Set(texts), (text) => ({ kind, text, signLength }));
}
