// Svelte reads the `<style>` of a component as CSS, and looks for the end tag only between its rules.
import { Char } from "../source/char.js";
import { Source } from "../source/source.js";
import { Scanner } from "../syntax/scanner.js";
import { TokenKind } from "../syntax/token-kind.js";

/**
 * The offset of the end tag of a block that starts at `start`. Where a brace is missing, that of the first one outside
 * strings, comments and URLs.
 */
export function endOfSvelteStyle(text: string, start: number): number | undefined {
  const { codes } = Source.verbatim(text);
  const scanner = new Scanner(codes);
  let firstInRule: number | undefined;
  let depth = 0;
  for (let at = (scanner.offset = start); at < text.length; at = scanner.offset) {
    if (codes[at] === Char.Less && text.startsWith("</style", at)) {
      if (depth <= 0) return at;
      firstInRule ??= at;
    }
    const kind = scanner.next();
    if (kind === TokenKind.OpenCurly) depth++;
    else if (kind === TokenKind.CloseCurly) depth--;
  }
  return firstInRule;
}
