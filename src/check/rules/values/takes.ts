// What a property takes, and which property takes a keyword, in words.
import { TokenKind } from "../../../syntax/token-kind.js";
import { listOf } from "../../../text/plural.js";
import { quote } from "../../../text/shorten.js";
import { collectParts, functionsOf, keywordsOf } from "../../../vocabulary/grammar/parts.js";
import { covers } from "../../../vocabulary/shorthands.js";
import { type Grammar, lookUp, vocabulary } from "../../../vocabulary/vocabulary.js";
import { findCulprit, type Subject } from "./fit.js";

const MOST_LISTED = 9;

let owners: Map<string, string[]> | undefined;

/** For each keyword, the properties that have it of their own, and not by being a shorthand. */
export function ownersOfKeywords(): Map<string, string[]> {
  if (owners) return owners;
  owners = new Map();
  const { properties, drafts } = vocabulary();
  for (const [name, grammar] of Object.entries(properties)) {
    if (grammar === null || name.startsWith("-") || name in drafts.properties) continue;
    for (const keyword of keywordsOf(collectParts(grammar, "shipped", Object.keys(TYPE_NAMES)))) {
      owners.set(keyword, [...(owners.get(keyword) ?? []), name]);
    }
  }
  for (const [keyword, names] of owners) {
    owners.set(
      keyword,
      names.filter((name) => !names.some((longhand) => longhand.startsWith(`${name}-`))),
    );
  }
  return owners;
}

export function whoTakes({ tokens, name, from }: Subject): string | undefined {
  const names = tokens.kind(from) === TokenKind.Ident ? ownersOfKeywords().get(tokens.lowerName(from)) : undefined;
  return names?.length === 1 && names[0] !== name
    ? `${quote(tokens.raw(from))} is a value of "${names[0]}".`
    : undefined;
}

/** `border-style: 1px solid`. A lone word proves nothing, as many shorthands take any name. */
export function whichShorthandTakes(subject: Subject): string | undefined {
  const { tokens, name, from, to } = subject;
  if (from + 1 === to && tokens.kind(from) === TokenKind.Ident) return undefined;
  const longhand = name.toLowerCase();
  const shorthand = longhand.slice(0, Math.max(0, longhand.lastIndexOf("-")));
  const grammar = lookUp(vocabulary().properties, shorthand);
  const takes = grammar && covers(shorthand, longhand) && findCulprit({ ...subject, grammar }, "shipped") === undefined;
  return takes ? `It is a value of the shorthand "${shorthand}".` : undefined;
}

const TYPE_NAMES: Partial<Record<string, string>> = {
  color: "a colour",
  image: "an image",
  url: "a url()",
  length: "a length",
  percentage: "a percentage",
  number: "a number",
  integer: "an integer",
  time: "a time",
  angle: "an angle",
  resolution: "a resolution",
  string: "a string",
  "dashed-ident": 'a name that starts with "--"',
};

export function whatItTakes(grammar: Grammar): string {
  const parts = collectParts(grammar, "shipped", Object.keys(TYPE_NAMES));
  const types = parts.any.terms.flatMap((term) =>
    term.kind === "type" ? (TYPE_NAMES[term.name] ?? (term.name.endsWith("ident") ? "a name" : [])) : [],
  );
  const [keywords, calls] = [keywordsOf(parts), functionsOf(parts).map((name) => `${name}()`)];
  const all = [...new Set([...types, ...keywords, ...calls])];
  // The shorter a keyword, the commoner it tends to be.
  const commonest = [...new Set([...types, ...keywords.toSorted((a, b) => a.length - b.length), ...calls])];
  const listed =
    all.length > MOST_LISTED ? [...commonest.slice(0, MOST_LISTED - 1), "another keyword or function"] : all;
  return listed.length === 0 ? "Browsers drop the declaration." : `It takes ${listOf(listed, "or")}.`;
}
