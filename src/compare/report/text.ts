// The changes of one stylesheet, for a person.
import type { Palette } from "../../text/palette.js";
import { placeText } from "../../text/place.js";
import { listOf } from "../../text/plural.js";
import { excerpt } from "../../text/shorten.js";
import { visible } from "../../text/visible.js";
import { displayWidth } from "../../text/width.js";
import type { Change, ChangeSide, Rival } from "../change.js";
import { aroundDifference, wrapItems } from "./fitting.js";
import { type Entry, type Section, sectionsOf } from "./sections.js";

export interface TextOptions {
  colors: Palette;
  width: number;
  /** What to call each file. */
  names: { before: string; after: string };
}

// The JSON has all that these leave out.
const MOST_SELECTORS = 12;
const MOST_PLACES = 3;
const MOST_DECLARATIONS = 8;
const MOST_LONGHANDS = 3;
const LINES_FOR_VALUE = 3;
const LONGEST_HEAD = 200;

export function printChanges(changes: Change[], options: TextOptions, write: (text: string) => void): void {
  const printer = new Printer(options);
  for (const section of sectionsOf(changes)) write(`${printer.section(section).join("\n")}\n\n`);
}

/** Each method gives lines. */
class Printer {
  private readonly colors: Palette;
  private indent = "";

  constructor(private readonly options: TextOptions) {
    this.colors = options.colors;
  }

  section({ atRules, selectors, entries }: Section): string[] {
    const { colors } = this;
    this.indent = "";
    const lines = this.paragraph(atRules.map((head) => excerpt(head, LONGEST_HEAD)).join(" "), colors.magenta);
    if (atRules.length > 0 && selectors.length > 0) this.indent += "  ";
    const shown = some([...new Set(selectors)], MOST_SELECTORS).map((selector) => excerpt(selector, LONGEST_HEAD));
    const words = shown.map((selector, index) => (index < shown.length - 1 ? `${selector},` : selector));
    lines.push(...wrapItems(words, this.room).map((line) => this.indent + colors.bold(line)));
    if (lines.length > 0) this.indent += "  ";
    return [...lines, ...entries.flatMap((entry) => [...this.places(entry), ...this.entry(entry)])];
  }

  private get room(): number {
    return this.options.width - this.indent.length;
  }

  /** A list is broken only between its items. The first line starts with `sign`, and the others hang below that. */
  private paragraph(text: string | string[], paint: (text: string) => string, sign = ""): string[] {
    if (text === "") return [];
    const hang = sign === "" ? "" : "    ";
    const lines = wrapItems([text].flat(), this.room - hang.length);
    return lines.map((line, index) => this.indent + paint((index === 0 ? sign : hang) + line));
  }

  private places({ places }: Entry): string[] {
    const { colors } = this;
    const byPlace = new Map(places.map((change) => this.placesOf(change)));
    const lines = [...byPlace].slice(0, MOST_PLACES).map(([main, other]) => {
      const fits = other !== undefined && displayWidth(`${main} (${other})`) <= this.room;
      return this.indent + colors.cyan(main) + (fits ? colors.dim(` (${other})`) : "");
    });
    const more = byPlace.size - lines.length;
    return more > 0 ? [...lines, this.indent + colors.dim(`and ${more} more`)] : lines;
  }

  /** Where it was typed and, if that is elsewhere, where it is in the CSS. */
  private placesOf({ before, after }: Pick<Change, "before" | "after">): [main: string, other: string | undefined] {
    const { names } = this.options;
    const side = after ?? before;
    if (side === undefined) return ["", undefined];
    const inCss = visible(placeText({ file: after ? names.after : names.before, ...side.start }));
    // The sources of an earlier build are often gone, and their names still say more than a place in minified CSS.
    return side.original ? [visible(placeText({ ...side.original, missing: undefined })), inCss] : [inCss, undefined];
  }

  private entry({ changes }: Entry): string[] {
    const [change] = changes;
    const { before, after, other } = change;
    if (change.wholeRule) return this.wholeRule(changes);
    if (other && after) return this.reordering(change, after, other);
    const { colors } = this;
    const [was, is] = [before, after].map((side) => (side ? statementOf(change, side) : ""));
    const length = LINES_FOR_VALUE * (this.room - 4);
    return [
      ...this.paragraph(visible(aroundDifference(was, is, length)), colors.red, "- "),
      ...this.remark(before && needsRemark(before)),
      ...this.paragraph(visible(aroundDifference(is, was, length)), colors.green, "+ "),
      ...this.remark(after && needsRemark(after)),
      ...this.remark(remarkOn(change)),
    ];
  }

  private remark(text: string | undefined): string[] {
    return this.paragraph(visible(text ?? ""), this.colors.dim, "    ");
  }

  private wholeRule(changes: Change[]): string[] {
    const isNew = changes[0].kind === "added";
    const statements = changes.flatMap((change) => {
      const side = change.after ?? change.before;
      return side ? excerpt(statementOf(change, side), this.room - 8) : [];
    });
    const shown = some(statements, MOST_DECLARATIONS);
    const words = shown.map((statement, index) => statement + (index < shown.length - 1 ? ";" : " }"));
    if (isNew) return this.paragraph(["new rule {", ...words], this.colors.green, "+ ");
    return this.paragraph(["whole rule {", ...words], this.colors.red, "- ");
  }

  private reordering(change: Change, after: ChangeSide, other: Rival): string[] {
    const { colors } = this;
    const isNeighbour = other.selector === change.selector && other.atRules.join() === change.atRules.join();
    const heads = isNeighbour ? [] : [...other.atRules, ...(other.selector === undefined ? [] : [other.selector])];
    const statement = excerpt(statementOf(other, other), this.room);
    const rival = heads.length > 0 ? `${excerpt(heads.join(" "), LONGEST_HEAD)} { ${statement} }` : statement;
    return [
      ...this.paragraph(excerpt(statementOf(change, after), this.room), colors.yellow, "~ "),
      ...this.paragraph(`now ${change.wins ? "wins over" : "loses to"} ${rival}`, String, "    "),
      `${this.indent}    ${colors.dim("at")} ${colors.cyan(this.placesOf({ after: other })[0])}`,
    ];
  }
}

function statementOf(
  change: Pick<Change, "property">,
  { property = change.property, value, important }: ChangeSide,
): string {
  if (property === undefined) return value;
  return `${property === change.property ? "" : `${change.property}, by `}${property}: ${value}${important ? " !important" : ""}`;
}

function needsRemark({ needs = [] }: ChangeSide): string | undefined {
  return needs.length > 0 ? `in a rule that needs ${listOf(needs, "and")}` : undefined;
}

function remarkOn({ fallback, longhands }: Change): string | undefined {
  if (fallback) return "a fallback, for browsers that drop the value after it";
  return longhands && `only for ${listOf(some(longhands, MOST_LONGHANDS), "and")}`;
}

/** The first few, and a count of the rest. */
function some(items: string[], most: number): string[] {
  return items.length > most + 1 ? [...items.slice(0, most), `${items.length - most} more`] : items;
}
