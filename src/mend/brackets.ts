// Parentheses and square brackets. One that is still open at a `;`, `{` or `}` is closed there.
import { Char } from "../source/char.js";
import { closerOf, TokenKind } from "../syntax/token-kind.js";
import type { Tokens } from "../syntax/tokens.js";
import { quote } from "../text/shorten.js";
import type { Mend } from "./draft.js";
import { deletion, insertion, safeIf } from "./fix.js";
import { at, type Mistake } from "./mistake.js";

export function mendBrackets(tokens: Tokens): Mend[] {
  const { problems, count } = tokens;
  if (problems.length === 0) return [];
  const mends: Mend[] = [];
  const open: number[] = [];
  let nextProblem = 0;
  for (let token = 0; token <= count; token++) {
    while (nextProblem < problems.length && problems[nextProblem].token < token) nextProblem++;
    const kind = tokens.kind(token);
    if (kind === TokenKind.Function || kind === TokenKind.OpenParen || kind === TokenKind.OpenSquare) {
      // A pair with no problem inside is what it seems, and may hold a `;`, as `if()` does.
      const isSound =
        tokens.partner(token) < (problems.at(nextProblem)?.token ?? count) && !spansStatements(tokens, token);
      if (isSound) token = tokens.partner(token);
      else open.push(token);
    } else if (kind === TokenKind.CloseParen || kind === TokenKind.CloseSquare) {
      const depth = open.findLastIndex((opener) => closerOf(tokens.kind(opener)) === kind);
      if (depth < 0) mends.push(stray(tokens, token));
      else mends.push(...closeAll(tokens, open.splice(depth).slice(1), token));
    } else if (
      kind === TokenKind.Semicolon ||
      kind === TokenKind.OpenCurly ||
      kind === TokenKind.CloseCurly ||
      kind === TokenKind.End
    ) {
      mends.push(...closeAll(tokens, open.splice(0), token));
    }
  }
  return mends;
}

/** A `(` that was left open has found a `)` too many further down. */
function spansStatements(tokens: Tokens, opener: number): boolean {
  const closer = tokens.partner(opener);
  return (
    tokens.find(TokenKind.Semicolon, opener + 1, closer) < closer &&
    /^(?:calc|var|rgba?|hsla?)$/.test(tokens.lowerName(opener))
  );
}

function closeAll(tokens: Tokens, openers: number[], before: number): Mend[] {
  if (openers.length === 0) return [];
  const closers = openers.map((opener) => (tokens.kind(opener) === TokenKind.OpenSquare ? "]" : ")"));
  const end = endOfValue(tokens, openers[0], before);
  const start = tokens.start(end);
  const text = closers.toReversed().join("");
  const finding: Mistake = {
    rule: "unclosed-bracket",
    ...at(tokens, openers[0]),
    message: `Missing "${closers[0]}" to close ${quote(tokens.raw(openers[0]))}`,
    hint: "Browsers read on in search of it, and drop all that they pass.",
    fixes: [insertion(start, text, "safe")],
  };
  return [{ start, end: start, text, isGuess: true, finding }];
}

/** The token after the last one before `stop`, leaving out an `!important`. */
function endOfValue(tokens: Tokens, from: number, stop: number): number {
  const end = tokens.trimTrivia(from, stop);
  const isImportant = tokens.isKeyword(end - 1, "important") && tokens.isDelim(end - 2, Char.Exclamation);
  return isImportant ? tokens.trimTrivia(from, end - 2) : end;
}

function stray(tokens: Tokens, closer: number): Mend {
  const isParen = tokens.kind(closer) === TokenKind.CloseParen;
  const hint = `Browsers drop the declaration or rule that holds it. Remove it, or add the missing "${isParen ? "(" : "["}".`;
  const span = at(tokens, closer);
  const fixes = [deletion(span, tokens.raw(closer), safeIf(tokens.kind(closer - 1) === tokens.kind(closer)))];
  return {
    ...span,
    text: " ",
    isGuess: true,
    finding: { rule: "stray-bracket", ...span, message: `Unexpected "${tokens.raw(closer)}"`, hint, fixes },
  };
}
