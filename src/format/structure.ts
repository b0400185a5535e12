import { Char } from "../source/char.js";
import { describeProblem } from "../syntax/problem.js";
import { CssSyntaxError } from "../syntax/syntax-error.js";
import { syntaxOf } from "../syntax/syntaxes.js";
import { findBraceTag } from "../syntax/template-roles.js";
import { TokenKind } from "../syntax/token-kind.js";
import type { Tokens } from "../syntax/tokens.js";

/** Throws where it is not certain which text belongs to which statement. */
export function requireSoundStructure(tokens: Tokens): void {
  const { source, count } = tokens;
  const refuse = (reason: string, token: number): never => {
    throw new CssSyntaxError(reason, source.positionAt(tokens.start(token)));
  };
  const braceTag = findBraceTag(tokens);
  if (braceTag !== undefined) refuse("A template's tag writes this brace", braceTag);
  // In `url(var(--a))` the bad URL ends at the first `)`, and the second is no surprise.
  let expectedParens = 0;
  for (const { kind, token } of tokens.problems) {
    if (kind === "bad-url" && syntaxOf(tokens).passesOnBadUrl(tokens.raw(token))) continue;
    if (kind === "bad-url" && tokens.lastCode(token) === Char.CloseParen && !/[\r\n]|\\\)$/.test(tokens.raw(token))) {
      expectedParens = tokens.raw(token).split("(").length - 2;
    } else if (tokens.kind(token) === TokenKind.CloseParen && expectedParens > 0) {
      expectedParens--;
    } else {
      refuse(describeProblem(kind, tokens.raw(token)), token);
    }
  }
  const endsInEscape =
    source.text.endsWith("\\") &&
    tokens.kind(count - 1) !== TokenKind.Delim &&
    tokens.value(count - 1).endsWith("\ufffd");
  if (endsInEscape) refuse("Unfinished escape", count - 1);
}
