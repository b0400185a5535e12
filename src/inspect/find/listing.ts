// The matches of one stylesheet for a terminal, under the names of the files in which they were typed.
import type { OriginalPosition } from "../../source/map/origins.js";
import type { Canvas } from "../../text/canvas.js";
import { wrap } from "../../text/fit.js";
import { remember } from "../../text/remember.js";
import { visible } from "../../text/visible.js";
import { displayWidth } from "../../text/width.js";
import type { MatchedText } from "./matches.js";
import { type Row, rowsOf, weightsOf } from "./rows.js";

const GAP = "  ";
const NARROWEST_CSS = 24;

/** `main` is the place to open, and `other` the place at the other end of a source map. */
export interface Listed {
  match: MatchedText;
  main: OriginalPosition;
  other?: OriginalPosition;
}

export function printListing(matches: Listed[], canvas: Canvas): void {
  const groups = new Map<string, Listed[]>();
  for (const listed of matches) {
    const key = JSON.stringify([listed.main.file, listed.other?.file]);
    remember(groups, key, () => []).push(listed);
  }
  for (const group of groups.values()) {
    printHeading(group[0], canvas);
    printMatches(group, canvas);
    canvas.write("\n");
  }
}

/** The other file is in brackets, as its places are below. No name is cut, so that each can be opened. */
function printHeading({ main, other }: Listed, { colors, columns, write }: Canvas): void {
  const name = visible(main.file);
  write(colors.bold(colors.cyan(name)));
  if (other === undefined) return write("\n");
  const note = visible(other.missing ? `(from ${other.file}, which is not there)` : `(${other.file})`);
  if (displayWidth(`${name} ${note}`) <= columns) return write(` ${colors.dim(note)}\n`);
  const lines = other.missing ? wrap(note, Math.max(columns, displayWidth(other.file) + 7)) : [note];
  write(`\n${lines.map((line) => `${colors.dim(line)}\n`).join("")}`);
}

function printMatches(group: Listed[], { colors, columns, write }: Canvas): void {
  const widest = (textsOf: (listed: Listed) => string[]): number =>
    group.reduce((most, listed) => textsOf(listed).reduce((own, { length }) => Math.max(own, length), most), 0);
  const mainWidth = widest(({ main }) => [lineAndColumn(main)]);
  const otherWidth = widest((listed) => [otherPlaceOf(listed)]);
  const weightWidth = widest(({ match }) => weightsOf(match).map((weight) => GAP + weight));
  const placesWidth = GAP.length + mainWidth + otherWidth;
  const width = Math.max(NARROWEST_CSS, columns - placesWidth - weightWidth - GAP.length);
  const rest = ({ weight, isMarked, before, found, after }: Row): string =>
    colors.yellow((weight === undefined ? "" : GAP + weight).padEnd(weightWidth)) +
    (isMarked ? colors.yellow(" >") : GAP) +
    before +
    (found && colors.bold(found)) +
    after;
  group.forEach((listed, index) => {
    const places =
      GAP +
      colors.cyan(lineAndColumn(listed.main).padStart(mainWidth)) +
      colors.dim(otherPlaceOf(listed).padEnd(otherWidth));
    if (index > 0 && listed.match.block) write("\n");
    rowsOf(listed.match, width).forEach((row, rowIndex) => {
      write(`${rowIndex === 0 ? places : " ".repeat(placesWidth)}${rest(row)}\n`);
    });
  });
}

function lineAndColumn({ line, column }: OriginalPosition): string {
  return `${line}:${column}`;
}

function otherPlaceOf({ other }: Listed): string {
  return other ? ` (${lineAndColumn(other)})` : "";
}
