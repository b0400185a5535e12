// `translate (1px)`: with the space it is a word and a bracket, to browsers and to the compilers alike.
import { fixOf } from "../../../mend/fix.js";
import { at } from "../../../mend/mistake.js";
import { TokenKind } from "../../../syntax/token-kind.js";
import { findMismatch } from "../../../vocabulary/grammar/matcher.js";
import { functionsOf, partsOf } from "../../../vocabulary/grammar/parts.js";
import { isMathFunction } from "../../../vocabulary/math-functions.js";
import { vocabulary } from "../../../vocabulary/vocabulary.js";
import type { Finding } from "../../finding.js";
import type { Subject } from "./fit.js";

/** For a value that is known to be invalid. */
export function findSpacedCall(subject: Subject): Finding | undefined {
  const { tokens, from, to } = subject;
  for (let word = from; word < to; word++) {
    if (isBeforeBracket(subject, word) && isFunctionName(tokens.lowerName(word))) return spacedCall(subject, word);
  }
  return undefined;
}

/** Where a bracket may be a compiler's, as in `scale (1s * 2)`, the word must be of no use but as a function. */
export function findSpacedCallInComputed(subject: Subject): Finding | undefined {
  const { tokens, grammar, from, to } = subject;
  for (let word = from; word < to; word = tokens.after(word)) {
    if (!isBeforeBracket(subject, word) || (word > from && tokens.kind(word - 1) !== TokenKind.Whitespace)) continue;
    const [name, parts] = [tokens.lowerName(word), partsOf(grammar, "drafted")];
    const isCall = /^(?:var|calc)$/.test(name) || functionsOf(parts).includes(name);
    if (isCall && findMismatch(tokens, word, word + 1, parts.any, "drafted")) return spacedCall(subject, word);
  }
  return undefined;
}

function isFunctionName(name: string): boolean {
  return name === "var" || isMathFunction(name) || vocabulary().functions.includes(name);
}

function isBeforeBracket({ tokens }: Subject, word: number): boolean {
  return (
    tokens.kind(word) === TokenKind.Ident &&
    tokens.kind(word + 1) === TokenKind.Whitespace &&
    tokens.kind(word + 2) === TokenKind.OpenParen
  );
}

function spacedCall({ tokens }: Subject, word: number): Finding {
  return {
    rule: "invalid-value",
    ...at(tokens, word, word + 3),
    message: `Unexpected space between "${tokens.raw(word)}" and "("`,
    hint: `With the space it is no function, and browsers drop the declaration. Write "${tokens.raw(word)}(".`,
    fixes: [fixOf("Remove the space", "guess", { ...at(tokens, word + 1), text: "" })],
  };
}
