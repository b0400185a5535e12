import { Char } from "../source/char.js";
import { syntaxOf } from "./syntaxes.js";
import { TokenKind } from "./token-kind.js";
import type { Tokens } from "./tokens.js";

/** Whether a range holds something that a plugin or a template fills in: `$gap`, `@gap`, `#{gap}` or a tag. */
export function hasPlaceholder(tokens: Tokens, from: number, to: number): boolean {
  for (let token = from; token < to; token++) {
    const kind = tokens.kind(token);
    if (kind === TokenKind.AtKeyword || kind === TokenKind.OpenCurly || kind === TokenKind.Template) return true;
    if (kind === TokenKind.Interpolation || (kind === TokenKind.String && isComputedString(tokens, token))) return true;
    if (tokens.isDelim(token, Char.Dollar) && !tokens.isDelim(token + 1, Char.Equals)) return true;
    if (kind === TokenKind.Function && tokens.nameIs(token, "at-rule")) token = tokens.partner(token);
  }
  return false;
}

/** One with an interpolation, or Less's `~"…"`. */
function isComputedString(tokens: Tokens, string: number): boolean {
  return (
    syntaxOf(tokens).hasInterpolation && (tokens.isDelim(string - 1, Char.Tilde) || /[#@$]\{/.test(tokens.raw(string)))
  );
}

/** What a tag or an interpolation is filled in with may need the quotes that were typed. */
export function keepsQuotes(tokens: Tokens, string: number): boolean {
  return syntaxOf(tokens).keepsQuotes(tokens.raw(string));
}
