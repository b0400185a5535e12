// The figures on one screen.
import type { Rgba } from "../../syntax/values/color.js";
import { cropEnd, cropStart, wrap } from "../../text/fit.js";
import type { Palette } from "../../text/palette.js";
import { placeText } from "../../text/place.js";
import { plural } from "../../text/plural.js";
import { excerpt } from "../../text/shorten.js";
import { visible } from "../../text/visible.js";
import { displayWidth } from "../../text/width.js";
import type { Stats } from "./stats.js";
import type { Count } from "./tally.js";

const LABEL_WIDTH = 13;
const NARROWEST_ROW = 30;
const BAR_WIDTH = 30;
const BARS = 5;
const HEAVIEST = 3;
const LONGEST_SELECTOR = 400;
const LONGEST_ITEM = 36;
const GAP = "  ";

export interface Look {
  colors: Palette;
  swatch: (rgba: Rgba) => string;
  columns: number;
  /** Show every item of each list, on as many lines as it takes. */
  isWhole: boolean;
}

type Item = Count & { rgba?: Rgba };

export function summarise(stats: Stats, look: Look): string {
  const { colors, isWhole } = look;
  const { size, counts, customProperties } = stats;
  let isCut = false;
  const list = (items: Item[]): string[] => {
    const rows = rowsOf(items, look);
    if (isWhole || rows.length < 2) return rows.map((row) => row.join(GAP));
    isCut = true;
    const [first] = rowsOf(items, look, `+${items.length} more`.length + 2);
    return [[...first, colors.dim(`+${items.length - first.length} more`)].join(GAP)];
  };
  const phrases = (...texts: string[]): string[] => wrap(texts.join(", "), rowWidthOf(look));
  const heaviest = stats.specificity.heaviest.slice(0, isWhole ? undefined : HEAVIEST);
  const sections: [string, string[]][] = [
    ["Size", phrases(bytesOf(size.bytes), `${bytesOf(size.gzipBytes)} gzipped`, `in ${plural(stats.files, "file")}`)],
    [
      "Counts",
      phrases(
        plural(counts.rules, "rule"),
        plural(counts.selectors, "selector"),
        plural(counts.declarations, "declaration"),
        plural(counts.atRules, "at-rule"),
      ),
    ],
    [
      "",
      phrases(
        `${counts.important} !important`,
        `nesting depth ${stats.nestingDepth}`,
        `${customProperties.defined} custom ${customProperties.defined === 1 ? "property" : "properties"}`,
      ),
    ],
    ["Specificity", barsOf(stats.specificity.histogram, look)],
    ["Heaviest", heaviest.flatMap((selector) => heavyRowsOf(selector, look))],
    ["Colours", list(stats.colors)],
    ["Fonts", list(stats.fonts)],
    ["Font sizes", list(stats.fontSizes)],
    ["Z-indexes", list(stats.zIndexes)],
    ["Breakpoints", list(stats.breakpoints)],
    ["Repeated", list(stats.repeatedSelectors)],
    ["Unused", list(customProperties.unused)],
    ["Undefined", list(customProperties.undefined)],
  ];
  if (isCut) sections.push(["", phrases("To see these lists whole, pass --all or --json.").map(colors.dim)]);
  return sections
    .flatMap(([label, rows]) =>
      rows.map((row, index) => `${colors.bold((index === 0 ? label : "").padEnd(LABEL_WIDTH))}${row}\n`),
    )
    .join("");
}

/** What is left beside the labels. The last column stays empty, as some terminals wrap a line that fills it. */
function rowWidthOf({ columns }: Look): number {
  return Math.max(NARROWEST_ROW, columns - LABEL_WIDTH - 1);
}

/** A selector that leaves no room for its place gets two rows, with the place below them. */
function heavyRowsOf({ selector, specificity, place }: Stats["specificity"]["heaviest"][number], look: Look): string[] {
  const { colors, isWhole } = look;
  const weight = specificity.join() + GAP;
  const width = rowWidthOf(look) - weight.length;
  const text = excerpt(selector, isWhole ? Infinity : LONGEST_SELECTOR);
  const where = visible(placeText(place));
  if (displayWidth(text + GAP + where) <= width) return [weight + text + GAP + colors.dim(where)];
  const lines = wrap(text, width);
  const shown = isWhole || lines.length <= 2 ? lines : [lines[0], cropEnd(`${lines[1]}…`, width)];
  const rows = [...shown, colors.dim(isWhole ? where : cropStart(where, width))];
  return rows.map((row, index) => (index === 0 ? weight : " ".repeat(weight.length)) + row);
}

function bytesOf(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(2)} MB`;
}

/** The commonest specificities, from light to heavy, and then all others as one. */
function barsOf(histogram: Stats["specificity"]["histogram"], look: Look): string[] {
  const { colors, isWhole } = look;
  const commonest = histogram.toSorted((a, b) => b.count - a.count).slice(0, isWhole ? undefined : BARS);
  const rows = histogram
    .filter((bin) => commonest.includes(bin))
    .map(({ specificity, count }) => ({ label: specificity.join(), count }));
  const others = histogram.reduce((sum, bin) => sum + (commonest.includes(bin) ? 0 : bin.count), 0);
  if (others > 0) rows.push({ label: "other", count: others });
  const most = Math.max(...rows.map(({ count }) => count));
  const barWidth = Math.min(BAR_WIDTH, rowWidthOf(look) / 2);
  return rows.map(
    ({ label, count }) =>
      `${label.padEnd(6)} ${colors.cyan("▇".repeat(Math.ceil((count / most) * barWidth)))} ${count}`,
  );
}

/** As many items in each row as fit, and at least one. */
function rowsOf(items: Item[], look: Look, reserved = 0): string[][] {
  const { colors, swatch, isWhole } = look;
  const rows: string[][] = [];
  let room = 0;
  for (const { value, count, rgba } of items) {
    const text = isWhole
      ? visible(value)
      : cropEnd(excerpt(value, LONGEST_ITEM), rowWidthOf(look) - reserved - ` ×${count}`.length);
    const times = count > 1 ? ` ×${count}` : "";
    const width = displayWidth(text + times) + (rgba ? 4 : 2);
    if (width > room) {
      rows.push([]);
      room = rowWidthOf(look) + GAP.length - reserved;
    }
    rows[rows.length - 1].push((rgba ? swatch(rgba) : "") + text + colors.dim(times));
    room -= width;
  }
  return rows;
}
