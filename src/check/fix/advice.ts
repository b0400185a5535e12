import { type Certainty, deletion, type Fix, fixOf, replacement, safeIf } from "../../mend/fix.js";
import { at } from "../../mend/mistake.js";
import { TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import type { Range } from "../../text/edits.js";
import { quote } from "../../text/shorten.js";
import { isOneSlip, nearest } from "../../text/suggest.js";
import type { Finding } from "../finding.js";
/** The part of a finding that says what to do. */
export type Advice = Pick<Finding, "hint" | "fixes">;

/** "Did you mean …?", and the fix that writes it. `lead` is a sentence to put before that. */
export function suggestion(span: Range, text: string, certainty: Certainty, lead?: string): Advice {
  return {
    hint: `${lead === undefined ? "" : `${lead} `}Did you mean ${quote(text)}?`,
    fixes: [replacement(span, text, certainty)],
  };
}

/** The likeliest name that `fits`. Its fix is safe if it is one slip away, and no other that fits is. */
export function respelling(
  span: Range,
  typed: string,
  names: string[],
  fits?: (name: string) => boolean,
): Advice | undefined {
  const meant = nearest(typed, names, fits);
  if (meant === undefined) return undefined;
  const rival = nearest(typed, names, (name) => name !== meant && isOneSlip(typed, name) && fits?.(name) !== false);
  return suggestion(span, meant, safeIf(isOneSlip(typed, meant) && rival === undefined));
}

/** Of two commas in a row one is surely extra. A lone one may stand beside something that is missing. */
export function commaRemoval(tokens: Tokens, comma: number): Fix {
  const previous = tokens.trimTrivia(0, comma) - 1;
  const isDoubled = [previous, tokens.skipTrivia(comma + 1, tokens.count)].some(
    (token) => tokens.kind(token) === TokenKind.Comma,
  );
  const takesSpace =
    previous === comma - 2 && tokens.kind(previous) === TokenKind.Comma && tokens.raw(comma - 1) === " ";
  if (isDoubled) return deletion(at(tokens, takesSpace ? comma - 1 : comma, comma + 1), ",", "safe");
  return fixOf('Remove ","', "guess", {
    ...at(tokens, comma),
    text: tokens.kind(comma + 1) === TokenKind.Whitespace ? "" : " ",
  });
}
