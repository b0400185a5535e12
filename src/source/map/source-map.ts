import { lastAtOrBefore } from "../by-offset.js";
import type { Source } from "../source.js";
import { bestReadings, possibleReadings, type Reading } from "./columns.js";
import { MapError } from "./map-error.js";
import type { Mapping, MapSource } from "./mappings.js";

/** A file that a map points into. */
export interface OriginalFile {
  /** Relative to the working folder, or the URL of a source that is no file. */
  file: string;
  path: string | undefined;
  source: Source | undefined;
  /** The file was looked for, and is not there. */
  missing?: true;
}

/** Where something was typed. Lines and columns count from 1. */
export interface Origin extends OriginalFile {
  line: number;
  column: number;
  /** The very character was found there. If not, this is where the mapped piece starts. */
  isExact: boolean;
}

/** How far from the start of a segment the two texts are compared. */
const MAX_REFINED_LENGTH = 2000;

/** Finds the file that a map names. `fits` says whether a text could be the one that the map was made from. */
export type SourceOpener = (url: string, content: string | undefined, fits: (text: Source) => boolean) => OriginalFile;

/** Leads from a generated stylesheet back to its sources. */
export class SourceMap {
  private readonly files = new Map<MapSource, OriginalFile>();
  private readings: Reading[];

  /** Throws a `MapError` if the map was plainly made for another text. */
  constructor(
    /** The map's file name, for messages. */
    readonly name: string,
    private readonly generated: Source,
    private readonly mappings: Mapping[],
    private readonly open: SourceOpener,
  ) {
    this.readings = possibleReadings(generated, mappings);
    if (this.readings.length === 0) throw new MapError("points outside the stylesheet, so it is out of date");
    this.readings = bestReadings(generated.text, this.readings, (mapping) =>
      this.typedCharacter(mapping, this.fileOf(mapping)?.source),
    );
  }

  /** Undefined where the map says nothing, or two things. Throws a `MapError` if it points outside the source. */
  originOf(offset: number): Origin | undefined {
    const [reading, ...others] = this.readings;
    const mapping = this.mappingAt(offset, reading);
    if (mapping === undefined || others.some((other) => this.mappingAt(offset, other) !== mapping)) return undefined;
    const file = this.fileOf(mapping);
    if (file === undefined) return undefined;
    const { originalLine, originalColumn } = this.mappings[mapping];
    const [line, column] = [originalLine + 1, originalColumn + 1];
    if (file.source === undefined) return { ...file, line, column, isExact: false };
    const start = file.source.lines.offsetAt(line, column);
    if (start === undefined) throw new MapError("points outside its source, so it is out of date");
    if (this.isShifted(mapping, reading) && this.startsOtherRule(reading[mapping], file.source, start)) {
      return undefined;
    }
    const found = this.follow(reading[mapping], offset, file.source, start, file.source.lines.endOf(line));
    return { ...file, line, column: column + (found ?? start) - start, isExact: found !== undefined };
  }

  /** The last mapping at or before `offset`. One on an earlier line counts only within the same rule. */
  private mappingAt(offset: number, reading: Reading): number | undefined {
    const { lines, text } = this.generated;
    const mapping = lastAtOrBefore(reading.length, offset, (index) => reading[index]);
    if (mapping < 0) return undefined;
    const start = reading[mapping];
    if (start >= lines.startOf(lines.lineAt(offset))) return mapping;
    return offset - start > MAX_REFINED_LENGTH || text.slice(start, offset).includes("}") ? undefined : mapping;
  }

  /** Whether the mapping's column is not counted in units. */
  private isShifted(mapping: number, reading: Reading): boolean {
    const { line, column } = this.mappings[mapping];
    return reading[mapping] - this.generated.lines.startOf(line + 1) < column - Number(this.generated.hasBom);
  }

  /** Tailwind runs Lightning CSS over its own map, whose bytes that takes for units, and so leads to earlier rules. */
  private startsOtherRule(from: number, original: Source, start: number): boolean {
    const name = /^[.#]?[\w-]+/.exec(original.text.slice(start, start + MAX_REFINED_LENGTH))?.[0];
    const [head] = this.generated.text.slice(from, from + MAX_REFINED_LENGTH).split("{", 1);
    return name !== undefined && !head.includes(name.replace(/^[.#]/, ""));
  }

  private fileOf(mapping: number): OriginalFile | undefined {
    const { source } = this.mappings[mapping];
    if (source?.url == null) return undefined;
    const file = this.files.get(source) ?? this.open(source.url, source.content, (text) => this.fits(source, text));
    this.files.set(source, file);
    return file;
  }

  /** Whether each mapping into `source` lies inside the text, and most lead to the character that they start with. */
  private fits(source: MapSource, text: Source): boolean {
    let balance = 0;
    for (let mapping = 0; mapping < this.mappings.length; mapping++) {
      if (this.mappings[mapping].source !== source) continue;
      const typed = this.typedCharacter(mapping, text);
      if (typed === undefined) return false;
      balance += this.readings.some((reading) => this.generated.text[reading[mapping]] === typed) ? 1 : -1;
    }
    return balance > 0;
  }

  private typedCharacter(mapping: number, source: Source | undefined): string | undefined {
    const { originalLine, originalColumn } = this.mappings[mapping];
    const offset = source?.lines.offsetAt(originalLine + 1, originalColumn + 1);
    return offset === undefined ? undefined : source?.text.charAt(offset);
  }

  /** Walks both texts from the start of a segment, and gives the place of `target` if they agree but for spaces. */
  private follow(from: number, target: number, original: Source, start: number, lineEnd: number): number | undefined {
    const { text } = this.generated;
    if (target - from > MAX_REFINED_LENGTH) return undefined;
    let at = start;
    for (; from < target; from++) {
      if (isSpace(text[from])) continue;
      while (at < lineEnd && isSpace(original.text[at])) at++;
      if (at === lineEnd || original.text[at++] !== text[from]) return undefined;
    }
    if (target >= text.length || isSpace(text[target])) return at;
    while (at < lineEnd && isSpace(original.text[at])) at++;
    return original.text[at] === text[target] ? at : undefined;
  }
}

function isSpace(character: string): boolean {
  return character <= " ";
}
