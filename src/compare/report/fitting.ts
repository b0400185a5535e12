// Fits text from a stylesheet into the width of a terminal.
import { wrap } from "../../text/fit.js";
import { displayWidth } from "../../text/width.js";

/** What is left in view before the first difference in a long value. */
const LEAD = 24;

/** Breaks a line between items, and inside one only if that fits on no line. */
export function wrapItems(items: string[], width: number): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const longer = `${lines.at(-1)} ${item}`;
    if (lines.length > 0 && displayWidth(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(...wrap(item, width));
  }
  return lines;
}

/** At most `length` units of a text, among them the first in which it differs from `other`. */
export function aroundDifference(text: string, other: string, length: number): string {
  if (text.length <= length && other.length <= length) return text;
  let same = 0;
  while (same < text.length && text[same] === other[same]) same++;
  const start = same > length - LEAD && text !== other ? same - LEAD : 0;
  const part = text.slice(start, start + length).replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, "");
  return `${start > 0 ? "…" : ""}${part}${start + length < text.length ? "…" : ""}`;
}
