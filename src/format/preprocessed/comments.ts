// The comments at either end of the items of a list. Nothing may follow a `//` comment on its line.
import { Char } from "../../source/char.js";
import { isLineComment } from "../../syntax/line-comments.js";
import type { TokenPrinter } from "../print/token-printer.js";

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

/** Those between the last item, or its comma, and the closing bracket. */
export function printFinalComments(print: TokenPrinter, from: number, to: number, sharesLine: boolean): void {
  const { tokens, out } = print;
  const first = tokens.skipSpace(from, to);
  for (let comment = first; comment < to; comment = tokens.skipSpace(comment + 1, to)) {
    if (isLineComment(tokens, tokens.trimSpace(0, comment) - 1)) out.hardLine();
    else if (sharesLine || comment > first) out.char(Char.Space);
    print.copy(comment, comment + 1);
    if (isLineComment(tokens, comment)) out.forceBreak();
  }
}
