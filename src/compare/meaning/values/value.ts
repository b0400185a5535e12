import { Source } from "../../../source/source.js";
import { tokenize } from "../../../syntax/tokenizer.js";
import type { Tokens } from "../../../syntax/tokens.js";
import { lookUp, vocabulary } from "../../../vocabulary/vocabulary.js";
import { withPlainChannels } from "./channels.js";
import { CUSTOM_LATITUDE, latitudeOf } from "./latitude.js";
import { simplify } from "./simplify.js";
import { synonymOf } from "./synonyms.js";
import { keyOf, readTerms, type Term } from "./terms.js";
import { isWellFormed, judge, Verdict, wideKeywordOf } from "./verdict.js";

export interface Value {
  /** Equal for two values only if they mean the same. */
  key: string;
  terms: Term[];
  verdict: Verdict;
}

export function valueOfTerms(terms: Term[], verdict: Verdict): Value {
  // A valid `calc(-1px)` comes to the same terms as an invalid `-1px`.
  return { key: verdict >= Verdict.Doubtful ? `?${keyOf(terms)}` : keyOf(terms), terms, verdict };
}

/** One that is equal to nothing but the same key. */
export function opaqueValue(key: string): Value {
  return { key, terms: [{ type: "sign", text: key }], verdict: Verdict.Doubtful };
}

/** The range is trimmed. */
export function readPropertyValue(property: string, tokens: Tokens, from: number, to: number): Value {
  const grammar = lookUp(vocabulary().properties, property);
  const verdict = judge(tokens, from, to, grammar);
  const keyword = wideKeywordOf(tokens, from, to);
  const terms: Term[] = keyword
    ? [{ type: "word", text: keyword }]
    : readTerms(tokens, from, to, latitudeOf(property, grammar, verdict));
  const isUnderstood = verdict <= Verdict.Substituted;
  const value = valueOfTerms(isUnderstood ? simplify(property, terms, verdict === Verdict.Valid) : terms, verdict);
  const synonym = synonymOf(property, value.key);
  return synonym === undefined ? value : valueOfText(property, synonym);
}

export function valueOfText(property: string, text: string): Value {
  const tokens = tokenize(Source.verbatim(text), { dialect: "browser" });
  return readPropertyValue(property, tokens, 0, tokens.count);
}

export function readCustomValue(tokens: Tokens, from: number, to: number): Value {
  const verdict = isWellFormed(tokens, from, to) ? Verdict.Valid : Verdict.Doubtful;
  return valueOfTerms(readTerms(tokens, from, to, CUSTOM_LATITUDE).map(withPlainChannels), verdict);
}
