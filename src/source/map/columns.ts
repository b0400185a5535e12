// The format counts columns in UTF-16 units, but Lightning CSS counts bytes, LibSass counts code points, and clean-css
// leaves out a comment that starts the line. A map does not say which, so each way is tried on the text.
import type { Source } from "../source.js";
import type { Mapping } from "./mappings.js";

/** The offset in the generated text of each mapping, under one way of counting. */
export type Reading = Int32Array;

type Width = (codePoint: number) => number;

const inUnits: Width = (codePoint) => (codePoint > 0xffff ? 2 : 1);
const inBytes: Width = (codePoint) => (codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4);
const inCodePoints: Width = () => 1;

/** This many mappings on which the ways differ are enough to judge by. */
const SAMPLE = 500;

/** A mapping scores up to 2 for its fit, and about 0.1 by chance. A mean below this explains nothing. */
const LEAST_MEAN_FIT = 1 / 3;

/** The readings under which every mapping lies inside the text. There is none for a map of another text. */
export function possibleReadings(generated: Source, mappings: Mapping[]): Reading[] {
  const widths = generated.isAscii ? [inUnits] : [inUnits, inBytes, inCodePoints];
  return widths.flatMap((width) => read(generated, mappings, width) ?? []);
}

/**
 * The reading that fits best, or several if nothing tells them apart. If none fits, it is the first, which is nearest
 * to the format. `typedCharacter` gives the character in the source that a mapping leads to, where that is known.
 */
export function bestReadings(
  text: string,
  readings: Reading[],
  typedCharacter: (mapping: number) => string | undefined,
): Reading[] {
  if (readings.length < 2) return readings;
  const disputed: number[] = [];
  for (let mapping = 0; mapping < readings[0].length && disputed.length < SAMPLE; mapping++) {
    if (readings.some((reading) => reading[mapping] !== readings[0][mapping])) disputed.push(mapping);
  }
  const fitOf = (offset: number, mapping: number): number =>
    Number(startsStatement(text, offset)) + Number(text[offset] === typedCharacter(mapping));
  const scores = readings.map((reading) =>
    disputed.reduce((sum, mapping) => sum + fitOf(reading[mapping], mapping), 0),
  );
  const best = Math.max(...scores);
  if (best <= LEAST_MEAN_FIT * disputed.length) return [readings[0]];
  return readings.filter((_, index) => scores[index] === best);
}

/** Undefined if a mapping then lies outside the text. */
function read(generated: Source, mappings: Mapping[], widthOf: Width): Reading | undefined {
  const { text, lines, hasBom } = generated;
  const reading = new Int32Array(mappings.length);
  // Sass counts a byte-order mark as a column; other tools do not.
  const first = mappings.at(0);
  const markWidth = hasBom && first?.line === 0 && first.column === 1 ? 1 : 0;
  let [currentLine, offset, lineEnd, counted] = [-1, 0, 0, 0];
  for (let mapping = 0; mapping < mappings.length; mapping++) {
    const { line, column, source } = mappings[mapping];
    if (line !== currentLine) {
      currentLine = line;
      [offset, lineEnd] = line < lines.count ? [lines.startOf(line + 1), lines.endOf(line + 1)] : [text.length + 1, 0];
      offset += uncountedLength(text.slice(offset, lineEnd), mappings, mapping);
      counted = line === 0 ? markWidth : 0;
    }
    while (counted < column && offset < lineEnd) {
      const codePoint = text.codePointAt(offset) ?? 0;
      counted += widthOf(codePoint);
      offset += inUnits(codePoint);
    }
    // Some tools map the line end itself, and the line after the last.
    const isOutside = line > lines.count || (line < lines.count && column > counted + 1);
    if (isOutside && source !== undefined) return undefined;
    reading[mapping] = offset;
  }
  return reading;
}

/**
 * The length of a comment, or of the end of one, that starts a line and that the columns of its mappings leave out.
 * `first` is the first of those mappings.
 */
function uncountedLength(line: string, mappings: Mapping[], first: number): number {
  const close = line.indexOf("*/");
  const length = close + 2;
  if (close < 0 || mappings[first].column >= length || line.lastIndexOf("/*", close) > 0) return 0;
  const sample = mappings.slice(first, first + SAMPLE).filter((mapping) => mapping.line === mappings[first].line);
  const fitAfter = (shift: number): number =>
    sample.filter(({ column }) => startsStatement(line, column + shift)).length;
  return fitAfter(length) > Math.max(fitAfter(0), LEAST_MEAN_FIT * sample.length) ? length : 0;
}

function startsStatement(text: string, offset: number): boolean {
  const before = text.slice(Math.max(0, offset - 40), offset).trimEnd();
  return /(?:^|[{};]|\*\/)$/.test(before) && /[^\s{};]/.test(text[offset] ?? "");
}
