// Which stylesheet an offset of a script lies in. Stylesheets nest, but the pieces between their holes never overlap.
import { lastAtOrBefore } from "../../source/by-offset.js";
import type { Source } from "../../source/source.js";
import type { Range } from "../../text/edits.js";
import { scriptOf } from "./script.js";

interface Piece extends Range {
  sheet: Source;
}

const known = new WeakMap<Source, Piece[]>();

/** Undefined in code, also that of a hole. */
export function sheetInScriptAt(script: Source, offset: number): Source | undefined {
  const pieces =
    known.get(script) ??
    scriptOf(script)
      .sheets.flatMap(piecesOf)
      .sort((a, b) => a.start - b.start);
  known.set(script, pieces);
  const last = lastAtOrBefore(pieces.length, offset, (index) => pieces[index].start);
  return last >= 0 && offset <= pieces[last].end ? pieces[last].sheet : undefined;
}

function piecesOf(sheet: Source): Piece[] {
  const holes = sheet.embedding?.literal?.holes ?? [];
  return [...holes, { start: sheet.text.length }].map(({ start }, index) => ({
    sheet,
    start: index === 0 ? sheet.start : sheet.offsetInFile(holes[index - 1].end),
    end: sheet.offsetInFile(start),
  }));
}
