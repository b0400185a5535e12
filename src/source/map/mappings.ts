// Reads the JSON of a source map into a list of mappings. https://tc39.es/ecma426/
import type { RawSourceMap } from "source-map-js";
import { DAMAGED, Guard } from "./guard.js";
import { expect, MapError } from "./map-error.js";

export interface MapSource {
  /** With the map's `sourceRoot` before it. Null for a source without a name. */
  url: string | null;
  content: string | undefined;
}

/** Lines and columns count from 0, as in the format. */
interface Point {
  line: number;
  column: number;
}

/** A place in the generated text, and where it came from. */
export interface Mapping extends Point {
  /** Undefined for generated text that came from nowhere. */
  source: MapSource | undefined;
  originalLine: number;
  originalColumn: number;
}

type Json = Record<string, unknown>;

interface Section {
  offset: Point;
  map: Json;
}

/** PostCSS's `<no source>` and `<input css 1>`, which are no files. */
const PLACEHOLDER = /^(?:<|%3C)(?:no|input)(?: |%20)/i;

/** The mappings in the order of the generated text. Throws a `MapError`. */
export function readMappings(map: unknown): Mapping[] {
  const json = typeof map === "string" ? parseJson(map) : map;
  expect(isObject(json) && json.version === 3, "is not a version 3 source map");
  const { sections = [{ offset: { line: 0, column: 0 }, map: json }] } = json;
  expect(Array.isArray(sections), 'has no list of "sections"');
  const guard = new Guard();
  guard.count(sections.length);
  const mappings: Mapping[] = [];
  for (const section of sections.map(requireSection)) {
    // Where a section starts, the last mapping of the one before it ends.
    if (mappings.length > 0) {
      mappings.push({ ...section.offset, source: undefined, originalLine: 0, originalColumn: 0 });
    }
    readSection(section, guard, (mapping) => mappings.push(mapping));
  }
  return sections.length > 1 ? mappings.sort((a, b) => a.line - b.line || a.column - b.column) : mappings;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\ufeff|^\)\]\}'.*\n/, ""));
  } catch {
    throw new MapError("is not valid JSON");
  }
}

function requireSection(section: unknown): Section {
  expect(
    isObject(section) && isObject(section.offset) && isObject(section.map),
    "has a section without an offset or a map",
  );
  const { line, column } = section.offset;
  expect(isCount(line) && isCount(column), "has a section with an invalid offset");
  return { offset: { line, column }, map: section.map };
}

function readSection({ offset, map }: Section, guard: Guard, add: (mapping: Mapping) => void): void {
  const { mappings } = map;
  const sources = readSources(map, guard);
  const names: unknown[] = Array.isArray(map.names) ? map.names : [];
  guard.count(names.length);
  expect(typeof mappings === "string", 'has no "mappings"');
  const { SourceMapConsumer } = require("source-map-js");
  // The library would rewrite the URLs of the sources and merge those that are equal, so it gets their indexes.
  const plain = { version: "3", sources: Object.keys(sources), names, mappings } as RawSourceMap;
  try {
    guard.inspect(mappings, sources.length);
    new SourceMapConsumer(plain).eachMapping(
      ({ generatedLine, generatedColumn, source, originalLine, originalColumn }) =>
        add({
          line: offset.line + generatedLine - 1,
          column: generatedColumn + (generatedLine === 1 ? offset.column : 0),
          source: source === null ? undefined : sources[Number(source)],
          originalLine: (originalLine ?? 1) - 1,
          originalColumn: originalColumn ?? 0,
        }),
    );
  } catch (error) {
    throw error instanceof MapError ? error : new MapError(DAMAGED);
  }
}

function readSources({ sources, sourcesContent, sourceRoot }: Json, guard: Guard): MapSource[] {
  expect(Array.isArray(sources), 'has no list of "sources"');
  guard.count(sources.length);
  const root = typeof sourceRoot === "string" && sourceRoot !== "" ? sourceRoot.replace(/\/?$/, "/") : "";
  return sources.map((name: unknown, index) => {
    expect(typeof name === "string" || name === null, 'has something other than a name in "sources"');
    const content: unknown = Array.isArray(sourcesContent) ? sourcesContent[index] : undefined;
    return {
      url: name === null || PLACEHOLDER.test(name) ? null : /^(?:[a-z][\w+.-]*:|\/)/i.test(name) ? name : root + name,
      content: typeof content === "string" ? content : undefined,
    };
  });
}

function isObject(value: unknown): value is Json {
  return typeof value === "object" && value !== null;
}

function isCount(value: unknown): value is number {
  return typeof value === "number" && value >= 0 && value === (value | 0);
}
