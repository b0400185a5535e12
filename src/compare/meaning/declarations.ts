// What a declaration does to each longhand.
import { textOf } from "../../syntax/one-line.js";
import { isTrivia, TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import type { SyntaxTree } from "../../syntax/tree.js";
import { isOneSlip } from "../../text/suggest.js";
import { isVendorName, PLUGIN_PROPERTIES } from "../../vocabulary/extensions.js";
import { standardNameOf, targetsOf } from "../../vocabulary/overlap.js";
import { longhandsOf } from "../../vocabulary/shorthands.js";
import { lookUp, vocabulary } from "../../vocabulary/vocabulary.js";
import { remember } from "../remember.js";
import type { Glossary } from "./glossary.js";
import { type Effect, type Origin, Overrides } from "./meaning.js";
import { Age, ageOf } from "./values/age.js";
import { splitterOf } from "./values/split.js";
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

/** What IE 6 and 7 pass over before a name. */
const HACK_SIGN = /^[*_#+/]/;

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
  const isKnown = lookUp(vocabulary().properties, name) !== undefined;
  if (!isKnown && isMisspelt(name)) return [];
  const standard = standardNameOf(name.replace(HACK_SIGN, ""));
  const value = readPropertyValue(standard, tokens, from, to);
  const isStandard = isKnown && standard === name && lookUp(vocabulary().drafts.properties, name) === undefined;
  if (isStandard && value.verdict === Verdict.Dropped) return [];

  const targets = targetsOf(standard);
  const overrides = isStandard && value.verdict <= Verdict.Substituted ? Overrides.AllButFallbacks : Overrides.Repeats;
  const origin: Origin = {
    name,
    value,
    isImportant,
    overrides,
    slots: targets.length,
    isUnknown: !isKnown && standard === name,
  };
  const isLonghand = targets.length === 1 && targets[0] === standard;
  const shares = isStandard && !isLonghand ? sharesOf(declaration, value, glossary) : undefined;
  // The vocabulary has a prefixed name only if that is read just like the standard one.
  const alias = isKnown && isVendorName(name) ? standard : name;
  const whole = shares || (isKnown && isLonghand && alias === standard) ? value : namedValue(alias, value);
  return targets.map((target, index) => ({
    // Only some browsers have a prefixed, an older or a drafted name, so it overrides nothing but itself.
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

/** Any other unknown name may be newer than the vocabulary. */
function isMisspelt(name: string): boolean {
  if (!/^[a-z][a-z-]*$/.test(name) || isVendorName(name) || PLUGIN_PROPERTIES.has(name)) return false;
  return Object.keys(vocabulary().properties).some((known) => isOneSlip(name, known));
}

/** What a longhand gets from a shorthand that is not split, or from a name that may read the value in its own way. */
function namedValue(property: string, { terms, verdict }: Value): Value {
  return valueOfTerms([{ type: "sign", text: `${property}:` }, ...terms], verdict);
}

/** The value of each longhand. A browser that drops one part drops all, so none may be recent. */
function sharesOf({ tokens, name, from, to }: Declaration, value: Value, glossary: Glossary): Value[] | undefined {
  if (value.verdict !== Verdict.Valid) return undefined;
  const valueOf = (longhand: string, text: string): Value =>
    remember(glossary.parts, `${longhand}:${text}`, () => valueOfText(longhand, text));
  const keyword = wideKeywordOf(tokens, from, to);
  if (keyword) return targetsOf(name).map((longhand) => valueOf(longhand, keyword));

  const split = splitterOf(name);
  const parts = split ? partsIn(tokens, from, to) : [];
  if (split === undefined || parts.length > MOST_PARTS) return undefined;
  const shares = split(parts, (longhand, text) => valueOf(longhand, text).verdict === Verdict.Valid);
  const isSure = ([longhand, text]: [string, string]): boolean => {
    const share = valueOf(longhand, text);
    return share.verdict === Verdict.Valid && ageOf(longhand, share) > Age.Recent;
  };
  if (shares === undefined || !Object.entries(shares).every(isSure)) return undefined;
  return longhandsOf(name).map((longhand) => valueOf(longhand, shares[longhand] ?? "initial"));
}

function partsIn(tokens: Tokens, from: number, to: number): string[] {
  const parts: string[] = [];
  for (let token = from; token < to; token = tokens.after(token)) {
    if (!isTrivia(tokens.kind(token))) parts.push(tokens.slice(token, tokens.after(token)));
  }
  return parts;
}
