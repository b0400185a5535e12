// One match laid out as CSS, in as few rows as the width of a terminal allows.
import { wrap } from "../../text/fit.js";
import { excerpt } from "../../text/shorten.js";
import { displayWidth } from "../../text/width.js";
import { onOneLine } from "./blocks.js";
import type { MatchedText } from "./matches.js";

/** A rule that is shown with its block has them all. */
const MOST_SELECTORS = 6;

/** A data URL would fill the screen. */
const LONGEST_TEXT = 300;
const LONGEST_IN_BLOCK = 2000;

const INDENT = "  ";
const DEFINES = "defines";

export interface Row {
  /** The specificity of the selectors that start in it, or the mark of a definition. */
  weight?: string;
  /** What was found, with the text on either side of it. */
  before: string;
  found: string;
  after: string;
  /** It starts a declaration that was asked for, among the others of its block. */
  isMarked?: boolean;
}

/** A head, a selector or a statement. */
interface Part extends Pick<Row, "weight" | "isMarked"> {
  text: string;
  isFound: boolean;
  depth: number;
  /** The comma or the braces after it. */
  end: string;
}

export function rowsOf(match: MatchedText, width: number): Row[] {
  const parts = partsOf(match, width);
  const line = match.block ? undefined : asOneRow(parts);
  const fits = line && displayWidth(line.before + line.found + line.after) <= width;
  const rows = fits ? [line] : parts.flatMap((part) => wrapped(part, width));
  return match.isDefinition ? rows.with(0, { ...rows[0], weight: DEFINES }) : rows;
}

/** Those that its rows may have. */
export function weightsOf(match: MatchedText): string[] {
  return match.isDefinition ? [DEFINES] : selectorsOf(match).flatMap(({ weight }) => weight ?? []);
}

function partsOf(match: MatchedText, width: number): Part[] {
  const { type, text, atRules, block } = match;
  const parts: Part[] = [];
  let depth = 0;
  const add = (own: Pick<Part, "text" | "isFound" | "weight" | "isMarked">, end: string): void => {
    parts.push({ ...own, text: excerpt(own.text, block ? LONGEST_IN_BLOCK : LONGEST_TEXT), depth, end });
    if (end === " {") depth++;
  };
  for (const head of atRules) add({ text: head, isFound: false }, " {");
  const selectors = selectorsOf(match);
  const opener = block || type !== "rule" ? " {" : "";
  selectors.forEach((selector, index) => add(selector, index < selectors.length - 1 ? "," : opener));
  if (type !== "rule" || selectors.length === 0) add({ text, isFound: true }, block ? " {" : "");
  const close = (): void => void parts.push({ text: "}", isFound: false, depth: --depth, end: "" });
  for (const statement of block ?? []) {
    const { isMatch, nested } = statement;
    const line = onOneLine(statement);
    if (nested === undefined || displayWidth(line) + depth * INDENT.length <= width) {
      add({ text: line, isFound: isMatch, isMarked: isMatch }, "");
      continue;
    }
    add({ text: statement.text, isFound: false }, " {");
    for (const inner of nested) add({ text: inner, isFound: false }, "");
    close();
  }
  if (block) close();
  // The other closing braces share a row, or they would double the height of a list of short matches.
  parts[parts.length - 1].end += " }".repeat(depth);
  return parts;
}

function selectorsOf({ type, selectors, specificities, block }: MatchedText): Omit<Part, "depth" | "end">[] {
  const isWhole = (block && type === "rule") || selectors.length <= MOST_SELECTORS;
  const count = isWhole ? selectors.length : MOST_SELECTORS - 1;
  const shown = selectors
    .slice(0, count)
    .map((text, index) => ({ text, isFound: type === "rule", weight: specificities[index]?.join() }));
  return count < selectors.length ? [...shown, { text: `… ${selectors.length - count} more`, isFound: false }] : shown;
}

/** Undefined if its selectors differ in weight. */
function asOneRow(parts: Part[]): Row | undefined {
  const [weight, other] = new Set(parts.flatMap((part) => part.weight ?? []));
  if (other !== undefined) return undefined;
  const textOf = (some: Part[]): string => some.map(({ text, end }) => text + end).join(" ");
  const first = parts.findIndex(({ isFound }) => isFound);
  const [before, found] = [textOf(parts.slice(0, first)), textOf(parts.slice(first))];
  const after = parts[parts.length - 1].end;
  return { weight, before: before && `${before} `, found: found.slice(0, found.length - after.length), after };
}

function wrapped({ text, isFound, depth, end, ...first }: Part, width: number): Row[] {
  // However deep it is nested, half of the width is left.
  const indent = INDENT.repeat(Math.min(depth, width / 2 / INDENT.length));
  const lines = wrap(text + end, width - indent.length, INDENT + INDENT);
  return lines.map((line, index) => {
    const after = !isFound ? line : line.endsWith(end) && index === lines.length - 1 ? end : "";
    return { ...(index === 0 && first), before: indent, found: line.slice(0, line.length - after.length), after };
  });
}
