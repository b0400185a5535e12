import { basename, dirname } from "node:path";
import { LineIndex, type Position } from "../source/lines.js";
import { annotationFor, findAnnotation } from "../source/map/annotation.js";
import type { Origins } from "../source/map/origins.js";
import type { OriginalFile } from "../source/map/source-map.js";
import type { Source } from "../source/source.js";
import { toJson } from "../text/json.js";
import { relativePath, urlOfPath } from "../text/paths.js";
import type { FollowedLines } from "./line-origins.js";

/** A stylesheet before and after formatting. */
export interface Formatted {
  path: string;
  source: Source;
  output: string;
  lines: FollowedLines;
}

/** The JSON of a map that leads to the sources of the earlier map, if there is one, and else to the text as it was. */
export function buildSourceMap({ path, source, output, lines }: Formatted, earlier: Origins): string {
  const { SourceMapGenerator } = require("source-map-js");
  const map = new SourceMapGenerator({ file: basename(path), skipValidation: true });
  const urls = new Map<string, string>();
  const addSource = (original: OriginalFile): string => {
    const url = urlOf(original, dirname(path));
    urls.set(original.file, url);
    map.setSourceContent(url, original.source?.text);
    return url;
  };
  const outputLines = new LineIndex(output);
  lines.typedAt.forEach((typedAt, index) => {
    const origin = earlier.hasMap ? earlier.of(typedAt) : { ...source.positionAt(typedAt), file: path, path, source };
    map.addMapping({
      generated: pointOf(outputLines.positionAt(lines.printedAt[index])),
      original: origin && pointOf(origin),
      source: origin && (urls.get(origin.file) ?? addSource(origin)),
    });
  });
  return toJson(map.toJSON());
}

function urlOf({ file, path }: OriginalFile, folder: string): string {
  return path === undefined ? file : urlOfPath(relativePath(folder, path));
}

type Point = Pick<Position, "line" | "column">;

/** source-map-js counts lines from 1, but columns from 0. */
function pointOf({ line, column }: Point): Point {
  return { line, column: column - 1 };
}

/** The text with its `sourceMappingURL` comment, new or changed, pointing at the map beside `path`. */
export function withAnnotation(text: string, path: string, lineEnd: string): string {
  const comment = annotationFor(`${basename(path)}.map`);
  const earlier = findAnnotation(text);
  return earlier
    ? text.slice(0, earlier.start) + comment + text.slice(earlier.end)
    : text + lineEnd + comment + lineEnd;
}
