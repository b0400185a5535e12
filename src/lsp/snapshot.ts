import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Range, TextEdit } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { lineEndFor } from "../format/options.js";
import { locate } from "../project/files/locate.js";
import { LimitError } from "../source/limits.js";
import { Source } from "../source/source.js";
import { isScriptName, type SyntaxName, syntaxOfFile } from "../source/syntax-name.js";
import { type Edit, editsBetween } from "../text/edits.js";
import { IS_WINDOWS } from "../text/paths.js";

/** An editor asks again at each key, and its server must stay small. */
const LONGEST_TEXT = 16 * 1024 * 1024;

/** One version of an open document, as the core sees it. */
export class Snapshot {
  /** For a document that is not a file, a name in the project, to find settings by. */
  readonly path: string;
  readonly isOnDisk: boolean;
  /** False for another view of a file, such as its last commit. */
  readonly isInProject: boolean;
  /** Undefined for a language that is not ours. */
  readonly syntax: SyntaxName | undefined;
  private decoded: Source | undefined;
  private lineEnd: string | undefined;

  constructor(
    readonly document: TextDocument,
    root: string,
  ) {
    const path = pathOf(document.uri);
    this.isOnDisk = path !== undefined;
    this.isInProject = this.isOnDisk || document.uri.startsWith("untitled:");
    // Some editors send no language for a document that has none yet.
    const language = String(document.languageId ?? "").replace(/\W/g, "");
    this.path = path ?? join(root, `${document.uri.slice(-100).replace(/\W/g, "-")}.${language}`);
    this.syntax = syntaxOfFile(path ?? "") ?? syntaxOfOther(this.path, language);
  }

  get source(): Source {
    const text = this.document.getText();
    if (text.length > LONGEST_TEXT) {
      throw new LimitError("This is past the limit of 16 MiB for an editor. Use the command line");
    }
    return (this.decoded ??= new Source(text.toWellFormed(), this.syntax));
  }

  offsetAt(position: Range["start"]): number {
    return this.document.offsetAt(position) - this.markLength;
  }

  rangeOf({ start, end }: { start: number; end: number }): Range {
    const { document, markLength } = this;
    return { start: document.positionAt(start + markLength), end: document.positionAt(end + markLength) };
  }

  /** Whatever made the edits, their line ends are those of the document's first line. */
  editsOf(edits: Edit[]): TextEdit[] {
    const lineEnd = (this.lineEnd ??= lineEndFor(this.source.text, { endOfLine: "auto" }));
    return edits.map((edit) => ({ range: this.rangeOf(edit), newText: edit.text.replace(/\r\n?|\n/g, lineEnd) }));
  }

  /** Edits as small as can be, so that the cursor, marks and folds stay. */
  editsTo(text: string): TextEdit[] {
    return text === this.source.text ? [] : this.editsOf(editsBetween(this.source.text, text));
  }

  /** An editor that passes a byte-order mark on counts it, and a `Source` does not. */
  private get markLength(): number {
    return this.source.hasBom ? 1 : 0;
  }
}

/** For a document without the extension of a stylesheet. */
function syntaxOfOther(path: string, language: string): SyntaxName | undefined {
  if (isScriptName(path) || /^(?:java|type)script(?:react)?$/.test(language)) return "script";
  return /\.(?:sass|styl)$/i.test(path) ? undefined : syntaxOfFile(`.${language}`);
}

/** Undefined for any URI but that of a file which this system can open. Only Windows opens those of other hosts. */
export function pathOf(uri: string): string | undefined {
  try {
    // Some editors put a share's own two slashes after those of the scheme.
    return locate(fileURLToPath(IS_WINDOWS ? uri.replace(/^file:\/{4,5}/, "file://") : uri));
  } catch {
    return undefined;
  }
}
