import { at } from "../../mend/mistake.js";
import { Char } from "../../source/char.js";
import { TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import { quote } from "../../text/shorten.js";
import type { Finding } from "../finding.js";
import { respelling } from "../fix/advice.js";

/** A word after `!` in the value of a variable that is none of `flags`. */
export function findBadFlag(tokens: Tokens, from: number, to: number, flags: string[]): Finding | undefined {
  for (let bang = from; bang < to - 1; bang = tokens.after(bang)) {
    if (!tokens.isDelim(bang, Char.Exclamation) || tokens.kind(bang + 1) !== TokenKind.Ident) continue;
    if (flags.includes(tokens.raw(bang + 1))) continue;
    const [span, typed] = [at(tokens, bang, bang + 2), tokens.slice(bang, bang + 2)];
    const advice = respelling(
      span,
      typed,
      flags.map((flag) => `!${flag}`),
    );
    return { rule: "invalid-important", ...span, message: `Unexpected ${quote(typed)}`, ...advice };
  }
  return undefined;
}
