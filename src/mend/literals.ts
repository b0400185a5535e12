// What cannot be known of the CSS in a script.
import { syntaxOf } from "../syntax/syntaxes.js";
import { TokenKind } from "../syntax/token-kind.js";
import type { Tokens } from "../syntax/tokens.js";
import type { Mend } from "./draft.js";
import { findStop, startsDeclaration } from "./layout-clues.js";

/** Whether a text is less than a statement, and goes into one elsewhere: a value, a selector or a query. */
export function isFragment(tokens: Tokens): boolean {
  if (syntaxOf(tokens).topLevel !== "anything") return false;
  const stop = findStop(tokens, 0);
  const isOne = tokens.kind(stop) !== TokenKind.OpenCurly && tokens.skipTrivia(stop + 1, tokens.count) >= tokens.count;
  if (!isOne) return false;
  for (let token = 0; token < stop; token = tokens.after(token)) {
    if (startsDeclaration(tokens, token)) return false;
  }
  return true;
}

/** A hole may bring the `;` that seems to be missing beside it. The mend is made, and nothing is said of it. */
export function excusedBesideHoles(tokens: Tokens, mends: Mend[]): Mend[] {
  if (!syntaxOf(tokens).hasHoles) return mends;
  return mends.map((mend) => {
    const next = tokens.at(mend.start);
    const neighbours = [next - 1, tokens.skipTrivia(next, tokens.count)];
    const isExcused = neighbours.some((token) => tokens.kind(token) === TokenKind.Template);
    return isExcused ? { ...mend, finding: undefined } : mend;
  });
}
