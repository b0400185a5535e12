import type { FormattingOptions, TextEdit } from "vscode-languageserver";
import { formatSource } from "../format/format.js";
import { DEFAULT_SETTINGS, type FormatSettings, givenOptions, problemWith } from "../format/options.js";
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
  editor: FormattingOptions,
): TextEdit[] {
  if (unreadFile !== undefined) {
    throw new UserError(`Not formatted. ${unknownOptions(unreadFile)}. Put them in css-tool.json`);
  }
  const tabWidth = problemWith("tabWidth", editor.tabSize) === undefined ? editor.tabSize : undefined;
  const ofEditor = givenOptions({ tabWidth, useTabs: editor.insertSpaces === false });
  // The kind of line end is the editor's to choose for each document, and no edit can change it.
  const settings: FormatSettings = { ...DEFAULT_SETTINGS, ...(options ?? ofEditor), endOfLine: "auto" };
  return snapshot.editsTo(formatSource(snapshot.source, settings, () => undefined));
}
