// Takes findings from a stylesheet to the file that holds it, and back.
import { sheetAt, sheetsOf } from "../hosts/blocks.js";
import { editInFile } from "../hosts/scripts/edits.js";
import type { Fix } from "../mend/fix.js";
import type { Source } from "../source/source.js";
import type { Range } from "../text/edits.js";
import type { Finding } from "./finding.js";

/** A finding of a stylesheet with offsets of its file, and without the fixes that cannot be written there. */
export function inFile(sheet: Source, finding: Finding): Finding {
  if (sheet.embedding === undefined) return finding;
  const fixes = finding.fixes?.flatMap((fix) => fixInFile(sheet, fix) ?? []);
  const [start, end] = [sheet.offsetInFile(finding.start), sheet.offsetInFile(finding.end)];
  return { ...finding, start, end, fixes: fixes?.length ? fixes : undefined };
}

function fixInFile(sheet: Source, fix: Fix): Fix | undefined {
  const edits = fix.edits.map((edit) => editInFile(sheet, edit));
  return edits.every((edit) => edit !== undefined) ? { ...fix, edits } : undefined;
}

/** For each stylesheet of a file, the findings that lie in it, with its own offsets. */
export function bySheet(file: Source, findings: Finding[]): Finding[][] {
  const lists = new Map(sheetsOf(file).map((sheet): [Source, Finding[]] => [sheet, []]));
  for (const finding of findings) {
    const sheet = sheetAt(file, finding.start);
    if (sheet) lists.get(sheet)?.push(inSheet(sheet, finding));
  }
  return [...lists.values()];
}

function inSheet(sheet: Source, finding: Finding): Finding {
  const move = <Moved extends Range>(range: Moved): Moved => ({
    ...range,
    start: sheet.offsetOf(range.start),
    end: sheet.offsetOf(range.end),
  });
  return { ...move(finding), fixes: finding.fixes?.map((fix) => ({ ...fix, edits: fix.edits.map(move) })) };
}
