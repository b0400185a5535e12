// From the findings of each stylesheet to those of a file, which may be a page with several.
import { blocksOf, sheetsOf, UNCLOSED_STYLE } from "../hosts/blocks.js";
import { lastAtOrBefore } from "../source/by-offset.js";
import type { Source } from "../source/source.js";
import { findEncodingMistake } from "./encoding.js";
import { byPlace, type Finding } from "./finding.js";
import { bySheet, inFile } from "./in-file.js";
import type { CheckRequest } from "./request.js";
import { isOnByDefault } from "./rules.js";
import { findLostEscapes } from "./scripts/lost-escapes.js";
import { wanted } from "./wanted.js";

/** A statement is not looked at further than this for another finding. */
const LONGEST_STATEMENT = 500;

export function ofWholeFile(source: Source, ofSheets: Finding[][], request: CheckRequest): Finding[] {
  const ofNames = bySheet(source, request.undefinedNamesIn?.(source) ?? []);
  const inSheets = sheetsOf(source).flatMap((sheet, index) => {
    const names = wanted(sheet, withoutEchoes(sheet, ofNames[index], ofSheets[index]), request);
    const found = ofSheets[index].concat(names).map((finding) => inFile(sheet, finding));
    return found.concat(findLostEscapes(sheet, request));
  });
  return inSheets.concat(wanted(source, mistakesOfFile(source, request), request)).sort(byPlace);
}

/** A name may only seem undefined in a statement that has another mistake. */
function withoutEchoes({ text }: Source, names: Finding[], others: Finding[]): Finding[] {
  const mistakes = others.filter(({ rule }) => isOnByDefault(rule));
  const isTogether = (from: number, to: number): boolean =>
    to - from < LONGEST_STATEMENT && !/[;{}\n]/.test(text.slice(from, to));
  return names.filter(({ start }) => {
    const last = lastAtOrBefore(mistakes.length, start, (index) => mistakes[index].start);
    const isAfterOne = last >= 0 && isTogether(mistakes[last].start, start);
    return !isAfterOne && !(last + 1 < mistakes.length && isTogether(start, mistakes[last + 1].start));
  });
}

/** Those that lie in no stylesheet. A host's bytes matter only if a block has more than ASCII. */
function mistakesOfFile(source: Source, { encoded }: CheckRequest): Finding[] {
  const hint = "All that follows it is read as CSS. Close it.";
  const unclosed = blocksOf(source).flatMap(({ isClosed, tag: { start, end } }): Finding[] =>
    isClosed ? [] : [{ rule: "unclosed-bracket", start, end, message: UNCLOSED_STYLE, hint }],
  );
  const encoding = encoded && sheetsOf(source).some(({ isAscii }) => !isAscii) && findEncodingMistake(encoded);
  return encoding ? [...unclosed, encoding] : unclosed;
}
