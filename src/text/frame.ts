import type { Canvas } from "./canvas.js";
import { cropEnd, cropStart } from "./fit.js";
import { INVISIBLE_CHARACTERS, unicodeEscapeOf, visible } from "./visible.js";
import { displayWidth } from "./width.js";

/** A text and its lines, which count from 1. */
export interface LinedText {
  text: string;
  lines: { count: number; startOf(line: number): number; endOf(line: number): number };
}

/** The columns of a line that are shown, at most and at least. */
const WIDEST = 100;
const NARROWEST = 40;
/** The share of them that comes before the mark when the line is cropped. */
const LEAD = 0.4;
const GUTTER = "   | ".length;
/** No character takes more units than this for each column; marks that combine aside. */
const UNITS_PER_COLUMN = 4;

const INVISIBLE = new RegExp(`[${INVISIBLE_CHARACTERS}]`, "g");

/** The lines around a place, with `^` under the `length` units that start there. */
export function codeFrame(
  source: LinedText,
  { line, column }: { line: number; column: number },
  length: number,
  { colors, columns }: Pick<Canvas, "colors" | "columns">,
  paintMark: (text: string) => string,
): string {
  const { lines, text } = source;
  const lastLine = lines.startOf(lines.count) === text.length ? Math.max(line, lines.count - 1) : lines.count;
  const digits = String(Math.min(line + 1, lastLine)).length;
  const width = Math.max(NARROWEST, Math.min(WIDEST, columns - digits - GUTTER));
  const lead = Math.round(width * LEAD);
  const mark = lines.startOf(line) + column - 1;
  const markEnd = Math.min(mark + length, lines.endOf(line));
  const whole = shown(text.slice(Math.max(lines.startOf(line), mark - width * UNITS_PER_COLUMN), mark));
  const isCropped = displayWidth(whole) > width - lead / 2;
  const before = isCropped ? cropStart(whole, lead + 1) : whole;
  const after = crop(source, mark, lines.endOf(line), width - displayWidth(before));
  const markWidth = Math.min(displayWidth(crop(source, mark, markEnd, width)), displayWidth(after));

  const row = (label: number | "", content: string): string =>
    `  ${colors.dim(`${String(label).padStart(digits)} |`)}${content && ` ${content}`}\n`;
  // Next to a cropped line, the start of its neighbours would only mislead.
  const neighbour = (number: number): string =>
    isCropped || number < 1 || number > lastLine
      ? ""
      : row(number, crop(source, lines.startOf(number), lines.endOf(number), width));
  const marker = " ".repeat(displayWidth(before)) + paintMark("^".repeat(Math.max(1, markWidth)));
  return neighbour(line - 1) + row(line, before + after) + row("", marker) + neighbour(line + 1);
}

function crop({ text }: LinedText, start: number, end: number, width: number): string {
  return cropEnd(shown(text.slice(start, Math.min(end, start + width * UNITS_PER_COLUMN))), width);
}

/** Tabs become spaces so that the mark lines up, and characters of no width become escapes so that it has a target. */
function shown(text: string): string {
  return visible(text.replaceAll("\t", "    ")).replace(INVISIBLE, unicodeEscapeOf);
}
