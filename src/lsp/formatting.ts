import type { FormattingOptions, Range, TextEdit } from "vscode-languageserver";
import { formatSource } from "../format/format.js";
import { DEFAULT_SETTINGS, type FormatSettings, givenOptions, problemWith } from "../format/options.js";
import { formatRange } from "../format/range.js";
import { UserError } from "../project/errors.js";
import { type Formatting, unknownOptions } from "../project/settings/settings.js";
import type { Snapshot } from "./snapshot.js";

/**
 * The editor's options count only where the project has no settings at all, since `fmt --check` would undo them.
 * What is too broken to format stays as it is, and its findings say why.
 */
export function formattingEdits(
  snapshot: Snapshot,
  { options, unreadFile }: Formatting,
  { options: editor, range }: { options: FormattingOptions; range?: Range },
): TextEdit[] {
  if (unreadFile !== undefined) {
    throw new UserError(`Not formatted. ${unknownOptions(unreadFile)}. Put them in css-tool.json`);
  }
  const tabWidth = problemWith("tabWidth", editor.tabSize) === undefined ? editor.tabSize : undefined;
  const ofEditor = givenOptions({ tabWidth, useTabs: editor.insertSpaces === false });
  // The kind of line end is the editor's to choose for each document, and no edit can change it.
  const settings: FormatSettings = { ...DEFAULT_SETTINGS, ...(options ?? ofEditor), endOfLine: "auto" };
  if (range === undefined) return snapshot.editsTo(formatSource(snapshot.source, settings, () => undefined));
  const [start, end] = [snapshot.offsetAt(range.start), snapshot.offsetAt(range.end)];
  return snapshot.editsOf(formatRange(snapshot.source, settings, { start, end }));
}
