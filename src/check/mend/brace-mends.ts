// The edit and the message for each mistake with a brace.
import { TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import { at, quote } from "../finding.js";
import type { Mend } from "./draft.js";
import { findStop, offsetBefore, startsLine } from "./layout-clues.js";

export function missingOpener(tokens: Tokens, first: number, body: number): Mend {
  const start = offsetBefore(tokens, body);
  const message = `Missing "{" after ${quote(tokens.slice(first, tokens.trimTrivia(first, body)))}`;
  const hint = "Browsers read the declarations as part of the selector, and drop the rule.";
  return { start, end: start, text: "{", finding: { rule: "missing-open-brace", start, end: start, message, hint } };
}

export function missingHead(tokens: Tokens, declaration: number): Mend {
  const { start, end } = at(tokens, declaration);
  const message = `Missing a selector and "{" before ${quote(tokens.raw(declaration))}`;
  const hint = "Browsers drop these declarations, and the rule after them.";
  return { start, end: start, text: "&{", finding: { rule: "missing-open-brace", start, end, message, hint } };
}

/** The `}` of the block whose head runs from `first` to `open` belongs before the token `next`. */
export function missingCloser(tokens: Tokens, { first, open }: { first: number; open: number }, next: number): Mend {
  const start = offsetBefore(tokens, next);
  const span = at(tokens, tokens.kind(open) === TokenKind.OpenCurly ? open : first);
  const message = `Missing "}" to close ${quote(tokens.slice(first, open) || "{")}`;
  // In minified CSS the last value and the next selector have run together.
  const isGuess = next < tokens.count && !startsLine(tokens, next);
  const hint = whereToClose(tokens, next);
  return { start, end: start, text: "}", isGuess, finding: { rule: "missing-close-brace", ...span, message, hint } };
}

function whereToClose(tokens: Tokens, next: number): string {
  if (next === tokens.count) {
    return "Browsers close it at the end of the file, but not once another file is joined on. Add it.";
  }
  const stop = findStop(tokens, next);
  const place = stop > next ? `before ${quote(tokens.slice(next, stop))}` : "after its last statement";
  return `Browsers read what follows as nested in it. Add it ${place}.`;
}

export function extraBrace(tokens: Tokens, brace: number, effect: string): Mend {
  const span = at(tokens, brace);
  const message = `Unexpected "${tokens.raw(brace)}"`;
  return { ...span, text: " ", finding: { rule: "stray-bracket", ...span, message, hint: `${effect} Remove it.` } };
}
