import type { OriginalPosition } from "../../source/map/origins.js";
import type { Palette } from "../../text/palette.js";
import { placeText } from "../../text/place.js";
import { plural } from "../../text/plural.js";
import type { Diagnostic } from "../diagnostic.js";
import type { Located } from "../locate.js";

export interface Totals {
  files: number;
  errors: number;
  warnings: number;
  /** The mistakes that `--diff` has shown fixed, and that the other counts leave out. */
  inDiff: number;
}

export interface ReportTarget {
  write: (text: string) => void;
  colors: Palette;
  /** Those of the terminal, and else no limit. */
  columns: number;
  /** The version of css-tool. */
  version: string;
  /** The path from the root of the repository, for a file named from the working folder. */
  fromRoot: (file: string) => string;
}

/** One format of `check`'s report. */
export interface Reporter {
  /** Takes the findings of one file. */
  add(findings: Located[], file: string): void;
  finish(totals: Totals): void;
}

export function summaryOf({ files, errors, warnings, inDiff }: Totals): string {
  const counts = [errors > 0 && plural(errors, "error"), warnings > 0 && plural(warnings, "warning")].filter(Boolean);
  const left = `${counts.join(" and ")} in ${plural(files, "file")}`;
  if (inDiff > 0) {
    return `--fix would fix ${plural(inDiff, "mistake")}${counts.length > 0 ? `, and leave ${left}` : ""}.`;
  }
  return counts.length > 0 ? `${left}.` : `No problems in ${plural(files, "file")}.`;
}

type Placed = Pick<Diagnostic, "file" | "start" | "original">;

/** The place to open: where the mistake was typed or, if that file is not there, where it is in the CSS. */
export function placesOf({ file, start, original }: Placed): { main: OriginalPosition; other?: OriginalPosition } {
  const inCss = { file, line: start.line, column: start.column };
  return original && !original.missing ? { main: original, other: inCss } : { main: inCss, other: original };
}

/** The same diagnostic with its files named from the root of the repository, as CI services want them. */
export function fromRepositoryRoot({ diagnostic, origin }: Located, { fromRoot }: ReportTarget): Diagnostic {
  const { file, original } = diagnostic;
  const isFile = original !== undefined && origin?.path !== undefined;
  return {
    ...diagnostic,
    file: fromRoot(file),
    ...(isFile && { original: { ...original, file: fromRoot(original.file) } }),
  };
}

/** The message and its hint, as sentences on one line. */
export function fullMessage({ message, hint }: Diagnostic): string {
  return hint === undefined ? message : `${message}. ${hint}`;
}

/** ` (dist/app.css:1:812)` for a mistake that a map leads elsewhere, and else nothing. */
export function otherPlaceNote(placed: Placed): string {
  const { other } = placesOf(placed);
  return other ? ` (${other.missing ? "from " : ""}${placeText(other)})` : "";
}
