// Edits to a stylesheet, as edits to the literal that spells it.
import { lastAtOrBefore } from "../../source/by-offset.js";
import type { Source } from "../../source/source.js";
import type { Edit } from "../../text/edits.js";
import { scriptOf } from "./script.js";

/** What an edit could make of harmless text on either side of it. */
const CODE = /\$\{|\\0\d/;
const LINE_ENDS: Partial<Record<string, string>> = { "\n": "\\n", "\r": "\\r" };

/** The edit with offsets of the file. Undefined if it would change a hole or an escape of a script, or make one. */
export function editInFile(sheet: Source, { start, end, text }: Edit): Edit | undefined {
  const [from, to] = [sheet.offsetInFile(start), sheet.offsetInFile(end)];
  const { host, literal } = sheet.embedding ?? {};
  if (host === undefined || literal === undefined) return { start: from, end: to, text };
  const { holes, lostEscapes, quote } = literal;
  const isTouched = [holes, lostEscapes].some((ranges) => {
    const last = lastAtOrBefore(ranges.length, end - 1, (index) => ranges[index].start);
    return last >= 0 && ranges[last].end > start;
  });
  if (isTouched || host.text.slice(from, to) !== sheet.text.slice(start, end)) return undefined;
  const spelt = escaped(text, quote);
  const joined = host.text.slice(Math.max(0, from - 2), from) + spelt + host.text[to];
  return host.text[from - 1] === "\\" || CODE.test(joined) ? undefined : { start: from, end: to, text: spelt };
}

/** Whether a script with edits still parses, and has the same literals with the same holes. */
export function hasSameCode(before: Source, after: Source): boolean {
  const holesOf = (file: Source): string =>
    scriptOf(file)
      .sheets.map(({ embedding }) => embedding?.literal?.holes.length)
      .join();
  return holesOf(before) === holesOf(after);
}

function escaped(text: string, quote: string): string {
  const special = quote === "`" ? /[\\`]/g : quote === '"' ? /[\\"\r\n]/g : /[\\'\r\n]/g;
  return text.replace(special, (character) => LINE_ENDS[character] ?? `\\${character}`);
}
