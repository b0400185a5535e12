// The features that a piece of CSS uses, by their names in src/vocabulary/browsers.ts.
import { at } from "../../mend/mistake.js";
import type { QueryKind } from "../../syntax/at-rules.js";
import type { Condition } from "../../syntax/queries/nodes.js";
import type { SelectorList } from "../../syntax/selectors/nodes.js";
import { TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import { isHexColor } from "../../syntax/values/hex-color.js";
import type { Range } from "../../text/edits.js";
import { isVendorName } from "../../vocabulary/extensions.js";
import { formOf, spellingOf } from "../../vocabulary/pseudo-names.js";
import { ARGUMENTS } from "../../vocabulary/pseudos.js";
import { nameSpan } from "../rules/pseudos.js";

export interface Use extends Range {
  feature: string;
  /** The wider feature of which this is one form. To allow that allows this. */
  partOf?: string;
}

export function propertyUse(tokens: Tokens, property: number): Use {
  return {
    feature: tokens.isDashedIdent(property) ? "custom properties" : tokens.lowerName(property),
    ...at(tokens, property),
  };
}

/** `first` starts the nested rule. At first browsers took one that starts with a name for a declaration. */
export function nestingUse(tokens: Tokens, first: number): Use {
  const isElement = tokens.kind(first) === TokenKind.Ident;
  return {
    feature: isElement ? "nesting that starts with an element" : "nesting",
    partOf: "nesting",
    ...at(tokens, first),
  };
}

const TWO_KEYWORDS = ["display", "white-space"];
/** All that `mask` took while it was SVG's alone, and what may turn out to be that. */
const SVG_MASK = /^\s*(?:none|inherit|initial|unset|revert[\w-]*|url\((?:"[^"]*"|'[^']*'|[^()]*)\))\s*$|\bvar\(/i;

/** A custom property keeps any value, so only what uses that can be dropped. */
export function valueUses(tokens: Tokens, property: string, from: number, to: number): Use[] {
  if (property.startsWith("--")) return [];
  const uses: Use[] = [];
  let words = 0;
  for (let token = from; token < to; token = tokens.after(token)) {
    const kind = tokens.kind(token);
    if (kind !== TokenKind.Ident && kind !== TokenKind.Function) continue;
    const name = tokens.lowerName(token);
    uses.push({ feature: `${property}: ${name}${kind === TokenKind.Function ? "()" : ""}`, ...at(tokens, token) });
    if (kind === TokenKind.Ident && ++words === 2 && TWO_KEYWORDS.includes(property)) {
      uses.push({ feature: `${property} with two keywords`, ...at(tokens, tokens.skipTrivia(from, to), token + 1) });
    }
  }
  if (property === "mask" && !SVG_MASK.test(tokens.slice(from, to))) {
    const span = at(tokens, tokens.skipTrivia(from, to), tokens.trimTrivia(from, to));
    uses.unshift({ feature: "mask as a shorthand", partOf: "mask", ...span });
  }
  return [...uses, ...partUses(tokens, from, to)];
}

/** Functions, units and the keywords that every property has, at any depth. */
export function partUses(tokens: Tokens, from: number, to: number): Use[] {
  const uses: Use[] = [];
  for (let token = from; token < to; token++) {
    for (const feature of featuresOf(tokens, token)) uses.push({ feature, ...at(tokens, token) });
    const isVendors = tokens.kind(token) === TokenKind.Function && isVendorName(tokens.lowerName(token));
    if (isVendors) token = tokens.partner(token);
  }
  return uses;
}

function featuresOf(tokens: Tokens, token: number): string[] {
  switch (tokens.kind(token)) {
    case TokenKind.Dimension:
      return [tokens.unit(token).toLowerCase()];
    case TokenKind.Hash:
      return [4, 8].includes(tokens.value(token).length) && isHexColor(tokens, token) ? ["hex alpha"] : [];
    case TokenKind.Ident:
      return [
        tokens.nameStartsWith(token, "jump-")
          ? "steps(…, jump-*)"
          : `*: ${tokens.lowerName(token).replace(/^-(?=infinity)/, "")}`,
      ];
    case TokenKind.Function:
      return callFeatures(tokens, token);
    default:
      return [];
  }
}

function callFeatures(tokens: Tokens, call: number): string[] {
  const name = tokens.lowerName(call).replace(/(?<=^(?:rgb|hsl))a$/, "");
  const closer = tokens.partner(call);
  const comma = tokens.find(TokenKind.Comma, call + 1, closer);
  const features = [`${name}()`];
  if (tokens.isKeyword(tokens.skipTrivia(call + 1, closer), "from")) features.push(`${name}(from …)`);
  else if (comma === closer && !tokens.includes(TokenKind.Function, call + 1, closer)) {
    features.push(`${name}() with spaces`);
  }
  for (let token = call + 1; token < comma; token = tokens.after(token)) {
    if (tokens.isKeyword(token, "in")) features.push(`${name}(in …)`);
  }
  return features;
}

/** What stands in a forgiving `:is()` or `:where()` takes nothing else with it, and is left out. */
export function selectorUses(selectors: SelectorList<number>["selectors"]): Use[] {
  return selectors
    .flatMap((selector) => (selector.type === "selector" ? selector.nodes : []))
    .flatMap((node) => (node.type === "compound" ? node.nodes : []))
    .flatMap((part): Use[] => {
      const { start, end } = part;
      if (part.type === "attribute" && part.flag) return [{ feature: `[… ${part.flag}]`, start, end }];
      if (part.type !== "pseudo-class" && part.type !== "pseudo-element") return [];
      const { selectors: inner = [], nth, name } = part;
      const features = [formOf(part)];
      if (nth && inner.length > 0) features.push(":nth-child(… of …)");
      if (name === "not" && inner.length > 1) features.push(":not() with a list");
      const own = features.map((feature) => ({ feature, ...nameSpan(part) }));
      return ARGUMENTS[spellingOf(part)] === "forgiving" ? own : [...own, ...selectorUses(inner)];
    });
}

/** The features of the condition of a `@media` or a `@container`. */
export function queryUses(tokens: Tokens, condition: Condition<number>, kind: QueryKind): Use[] {
  const { start, end } = condition;
  const use = (feature: string): Use[] => [{ feature, start, end }];
  if ("conditions" in condition) {
    const inner = condition.conditions.flatMap((part) => queryUses(tokens, part, kind));
    return kind === "media" && condition.type === "or" ? [...use("media or"), ...inner] : inner;
  }
  if (condition.type === "test") return use(`@${kind} ${condition.name}()`);
  if (condition.type === "declaration") return [];
  const inValue = partUses(tokens, tokens.at(start), tokens.at(end));
  if (kind !== "media") return inValue;
  const name = use(`(${condition.name.replace(/^m(?:in|ax)-/, "")})`);
  if (condition.type !== "range") return [...name, ...inValue];
  const startsWithName = tokens.isKeyword(tokens.skipTrivia(tokens.at(start) + 1, tokens.count), condition.name);
  const range = startsWithName ? "media ranges" : "media ranges that start with a value";
  return [...name, { feature: range, partOf: "media ranges", start, end }, ...inValue];
}
