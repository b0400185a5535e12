// Formats a part of a file, by making only those edits of the whole that lie in it.
import type { Source } from "../source/source.js";
import { applyEdits, type Edit, editsBetween, type Range } from "../text/edits.js";
import { formatSource } from "./format.js";
import type { FormatSettings } from "./options.js";

/**
 * Edits may belong together, as those of two quotes do. So a part counts only if formatting the rest later gives what
 * formatting all at once does; else the range grows to its whole lines. If that fails too, nothing changes.
 */
export function formatRange(source: Source, settings: FormatSettings, range: Range): Edit[] {
  const format = (text: string): string => formatSource(source.rewritten(text), settings, () => undefined);
  const whole = format(source.text);
  const edits = editsBetween(source.text, whole);
  const lines = wholeLines(source, range);
  const isIndentation = source.text.slice(lines.start, range.start).trim() === "";
  const selection = { start: isIndentation ? lines.start : range.start, end: Math.min(range.end, lines.end) };
  for (const { start, end } of range.start < range.end ? [selection, lines] : [lines]) {
    const inside = edits.filter((edit) => edit.start >= start && edit.end <= end);
    if (format(applyEdits(source.text, inside)) === whole) return inside;
  }
  return [];
}

/** A selection of lines ends at the start of the next. */
function wholeLines({ lines }: Source, { start, end }: Range): Range {
  return { start: lines.startOf(lines.lineAt(start)), end: lines.endOf(lines.lineAt(Math.max(start, end - 1))) };
}
