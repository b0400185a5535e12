// What a property takes, and which property takes a keyword, in words.
import { TokenKind } from "../../../syntax/token-kind.js";
import { listOf } from "../../../text/plural.js";
import { quote } from "../../../text/shorten.js";
import { collectParts, functionsOf, keywordsOf } from "../../../vocabulary/grammar/parts.js";
import { type Grammar, vocabulary } from "../../../vocabulary/vocabulary.js";
import type { Subject } from "./fit.js";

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
  const all = [...new Set([...types, ...keywordsOf(parts), ...functionsOf(parts).map((name) => `${name}()`)])];
  const listed = all.length > MOST_LISTED ? [...all.slice(0, MOST_LISTED - 1), "another keyword or function"] : all;
  return listed.length === 0 ? "Browsers drop the declaration." : `It takes ${listOf(listed, "or")}.`;
}
