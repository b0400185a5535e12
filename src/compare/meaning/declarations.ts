// What a declaration does to each longhand.
import { textOf } from "../../syntax/one-line.js";
import { isTrivia, TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import type { SyntaxTree } from "../../syntax/tree.js";
import { remember } from "../../text/remember.js";
import { isEstablished } from "./baseline.js";
import type { Glossary } from "./glossary.js";
import { type Effect, type Origin, Overrides } from "./meaning.js";
import { type Property, propertyNamed } from "./property.js";
import { Age, ageOf } from "./values/age.js";
import {
  opaqueValue,
  readCustomValue,
  readPropertyValue,
  type Value,
  valueOfTerms,
  valueOfText,
} from "./values/value.js";
import { Verdict, wideKeywordOf } from "./values/verdict.js";

/** A declaration, with its value trimmed. */
export interface Declaration {
  tokens: Tokens;
  /** In lower case, but for that of a custom property. */
  name: string;
  from: number;
  to: number;
  isImportant: boolean;
}

/** No shorthand that is split has more, but for a `font` with many families. */
const MOST_PARTS = 100;

export function declarationAt(tree: SyntaxTree, node: number): Declaration {
  const { tokens } = tree;
  const [first, nameEnd, end] = [tree.firstToken(node), tree.nameEnd(node), tree.valueEnd(node)];
  const from = tokens.skipTrivia(tree.colon(node) + 1, end);
  const isOneWord = nameEnd === first + 1 && tokens.kind(first) === TokenKind.Ident;
  const word = tree.isCustomProperty(node) ? tokens.value(first) : tokens.lowerName(first);
  const name = isOneWord ? word : textOf(tokens, first, nameEnd);
  return { tokens, name, from, to: tokens.trimTrivia(from, end), isImportant: end !== tree.contentEnd(node) };
}

/** None if every browser drops it. */
export function effectsOf(declaration: Declaration, glossary: Glossary): Effect[] {
  const { tokens, name, from, to, isImportant } = declaration;
  if (name.startsWith("--")) return [customEffect(declaration, readCustomValue(tokens, from, to))];
  const property = remember(glossary.properties, name, () => propertyNamed(name));
  const { standing, standard, targets, isLonghand } = property;
  if (standing === "misspelt") return [];
  const value = readPropertyValue(standard, tokens, from, to);
  const isStandard = standing === "standard";
  if (isStandard && value.verdict === Verdict.Dropped) return [];

  const overrides = isStandard && value.verdict <= Verdict.Substituted ? Overrides.AllButFallbacks : Overrides.Repeats;
  const origin: Origin = {
    name,
    value,
    isImportant,
    overrides,
    slots: targets.length,
    isUnknown: standing === "unknown",
  };
  const shares = isStandard && !isLonghand ? sharesOf(declaration, property, value, glossary) : undefined;
  const readsAlike = isStandard || standing === "alias";
  const whole = shares || (readsAlike && isLonghand) ? value : namedValue(readsAlike ? standard : name, value);
  return targets.map((target, index) => ({
    // Only some browsers have any other name, so it overrides nothing but itself.
    slot: isStandard ? target : `${target} by ${name}`,
    target,
    value: shares?.[index] ?? whole,
    origin,
  }));
}

/** For a custom property whose text a style query compares. */
export function verbatimEffect(declaration: Declaration): Effect {
  const { tokens, from, to } = declaration;
  return customEffect(declaration, {
    ...opaqueValue(tokens.slice(from, to)),
    verdict: readCustomValue(tokens, from, to).verdict,
  });
}

function customEffect({ name, isImportant }: Declaration, value: Value): Effect {
  const overrides = value.verdict === Verdict.Valid ? Overrides.All : Overrides.Repeats;
  return { slot: name, target: name, value, origin: { name, value, isImportant, overrides, slots: 1 } };
}

/** What a longhand gets from a shorthand that is not split, or from a name that may read the value in its own way. */
function namedValue(property: string, { terms, verdict }: Value): Value {
  return valueOfTerms([{ type: "sign", text: `${property}:` }, ...terms], verdict);
}

/** The value of each longhand. A browser that drops one part drops all, so none may be recent. */
function sharesOf(
  { tokens, name, from, to }: Declaration,
  { targets, split }: Property,
  value: Value,
  glossary: Glossary,
): Value[] | undefined {
  if (value.verdict !== Verdict.Valid) return undefined;
  const valueOf = (longhand: string, text: string): Value =>
    remember(glossary.parts, `${longhand}:${text}`, () => valueOfText(longhand, text));
  const keyword = wideKeywordOf(tokens, from, to);
  if (keyword && (split || isEstablished(name))) return targets.map((longhand) => valueOf(longhand, keyword));

  const parts = split ? partsIn(tokens, from, to) : [];
  if (split === undefined || parts.length > MOST_PARTS) return undefined;
  const shares = split(parts, (longhand, text) => valueOf(longhand, text).verdict === Verdict.Valid);
  const isSure = ([longhand, text]: [string, string]): boolean => {
    const share = valueOf(longhand, text);
    return share.verdict === Verdict.Valid && ageOf(longhand, share) > Age.Recent;
  };
  if (shares === undefined || !Object.entries(shares).every(isSure)) return undefined;
  return targets.map((longhand) => valueOf(longhand, shares[longhand] ?? "initial"));
}

function partsIn(tokens: Tokens, from: number, to: number): string[] {
  const parts: string[] = [];
  for (let token = from; token < to; token = tokens.after(token)) {
    if (!isTrivia(tokens.kind(token))) parts.push(tokens.slice(token, tokens.after(token)));
  }
  return parts;
}
