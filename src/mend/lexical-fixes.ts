// The fixes for strings and URLs. Each takes the offsets of what was left open, up to its line's end.
import type { Source } from "../source/source.js";
import { deletion, type Fix, insertion, replacement, safeIf } from "./fix.js";

const LONGEST_LINE = 1000;

/** The `;` that ends a line, with what may stand round it. */
const END_OF_DECLARATION = /(?: ?!important)?;[ \t]{0,8}(?:\}[ \t]{0,8})?(?:\/\*.{0,200})?$/;

/**
 * The quote goes before the `;` that ends the line, and before the brackets that were open. That is a guess if
 * the line holds other strings or declarations, or what looks like a list. `guessedEnd` is for any other line.
 */
export function closeString({ text, lines }: Source, start: number, end: number, guessedEnd: number): Fix {
  const mark = text[start];
  const lineStart = lines.startOf(lines.lineAt(start));
  const before = text.slice(Math.max(lineStart, start - LONGEST_LINE), start);
  const stop = text.slice(start, end).search(END_OF_DECLARATION);
  if (stop < 0 || end - lineStart > LONGEST_LINE) return insertion(guessedEnd, mark, "guess");
  const depth = before.split("(").length - before.split(")").length;
  const inside = text.slice(start + 1, start + stop - depth);
  const isClosed = depth >= 0 && text.startsWith(")".repeat(depth), start + stop - depth);
  // `"x""` has one too many, and so has `red"`, unless that is a string which lacks its first.
  if (inside === "" && /[\w"')]$/.test(before)) {
    return deletion({ start, end: start + 1 }, mark, safeIf(before.endsWith(mark)));
  }
  // `'x"` was closed with the other kind, and `"x”` perhaps with a look-alike.
  if (/^[^"'\\]+["'”’＂＇]$/.test(inside) && isClosed) {
    const other = start + inside.length;
    return replacement({ start: other, end: other + 1 }, mark, safeIf(/["']$/.test(inside) && !/["']/.test(before)));
  }
  const isPlain = !/;|, ?\w|\\$|^["']$/.test(inside) && !/["']|[\w-]$/.test(before);
  return isClosed ? insertion(start + stop - depth, mark, safeIf(isPlain)) : insertion(guessedEnd, mark, "guess");
}

/** A URL has no spaces, so the `)` goes at the first, or else at `end`. */
export function closeUrl(text: string, open: number, end: number): Fix {
  const url = /^[^\s"']*/.exec(text.slice(open, end))?.[0] ?? "";
  if (url.endsWith("）")) return replacement({ start: open + url.length - 1, end: open + url.length }, ")", "guess");
  // In minified CSS a `;` may be that of a data URL, or the next declaration may have been swallowed.
  const endsLine = /^[ \t]*;[ \t]*(?:[\r\n]|$|\/\*|\}\s)/.test(text.slice(end, end + LONGEST_LINE));
  return insertion(open + url.length, ")", safeIf(url !== "" && endsLine && !url.includes("(") && !url.endsWith(",")));
}

export function quoteUrl(text: string, open: number, close: number): Fix[] | undefined {
  const url = text.slice(open, close).trim();
  return /["'\\]|var\(/.test(url) ? undefined : [replacement({ start: open, end: close }, `"${url}"`, "guess")];
}
