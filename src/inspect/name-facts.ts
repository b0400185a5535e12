// What an editor shows of a name: its value, and the colour that this comes to.
import { withoutSigil } from "../names/name.js";
import type { Resolver } from "../names/resolver.js";
import { type Mention, mentionAfter, Role } from "../names/summary.js";
import { Source } from "../source/source.js";
import { tokenize } from "../syntax/tokenizer.js";
import { colorOf, type Rgba } from "../syntax/values/color.js";

/** How many variables are followed from one to the next. Less lets them go in a circle. */
const MOST_ALIASES = 10;

const MAY_BE_COLOR = /^[#a-z]/i;

/** The definitions of a mention that have something to show, those of its own file first. */
export function shownDefinitionsOf(resolver: Resolver, mention: Mention): Mention[] {
  const all = resolver.definitionsOf(mention);
  const certain = all.filter(({ role }) => role !== Role.PossibleDefinition);
  const distance = ({ summary, isDefault }: Mention): number => (summary === mention.summary ? 0 : isDefault ? 2 : 1);
  return (certain.length > 0 ? certain : all).toSorted((a, b) => distance(a) - distance(b));
}

/** As it is written in a stylesheet: `$gap: 1rem` or `@mixin card($size)`. */
export function definitionText({ kind, name, value = "", isDefault }: Mention): string {
  if (kind === "keyframes") return `@keyframes ${name}`;
  if (kind === "sass-mixin" || kind === "sass-function") return `@${kind.slice("sass-".length)} ${name}${value}`;
  if (kind === "less-mixin" || value === "") return name + value;
  return `${name}: ${value}${isDefault ? " !default" : ""}`;
}

/** The definition whose value this one has, as it is no more than that one's name. It may be this one. */
export function originOf(resolver: Resolver, definition: Mention): Mention {
  for (let step = 0; step < MOST_ALIASES; step++) {
    const alias = mentionAfter(definition);
    const word = /^(?:var\(|#\{)?(?:[\w-]+\.)?[$@]?([\w-]+)[)}]?$/.exec(definition.value ?? "")?.[1];
    const next = alias && word === withoutSigil(alias) ? shownDefinitionsOf(resolver, alias).at(0) : undefined;
    if (next?.value === undefined || next === definition) break;
    definition = next;
  }
  return definition;
}

export function colorOfValue({ value }: Mention): Rgba | undefined {
  const tokens = value && MAY_BE_COLOR.test(value) ? tokenize(Source.verbatim(value)) : undefined;
  return tokens && tokens.after(0) === tokens.count ? colorOf(tokens, 0)?.rgba : undefined;
}
