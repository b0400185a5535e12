// The comments at either end of the items of a list. Nothing may follow a `//` comment on its line.
import { Char } from "../../source/char.js";
import { isLineComment } from "../../syntax/line-comments.js";
import type { TokenPrinter } from "../print/token-printer.js";
import { Gap } from "../print/value-gaps.js";

/** Prints each `//` comment before an item on a line of its own, and returns the token after them. */
export function printLeadingComments(print: TokenPrinter, first: number, end: number): number {
  const { tokens, out } = print;
  const item = tokens.skipTrivia(first, end);
  while (item < end && isLineComment(tokens, first)) {
    print.copy(first, first + 1);
    out.hardLine();
    first = tokens.skipSpace(first + 1, end);
  }
  return first;
}

/** Those between the last item, or its comma, and the closing bracket. `gap` goes before the first. */
export function printFinalComments(print: TokenPrinter, from: number, to: number, gap: Gap): void {
  const { tokens, out } = print;
  for (let comment = tokens.skipSpace(from, to); comment < to; comment = tokens.skipSpace(comment + 1, to)) {
    if (gap === Gap.Break) out.hardLine();
    else if (gap === Gap.Space) out.char(Char.Space);
    print.copy(comment, comment + 1);
    gap = isLineComment(tokens, comment) ? Gap.Break : Gap.Space;
    if (gap === Gap.Break) out.forceBreak();
  }
}
