import { dirname } from "node:path";
import { absolutePath } from "../../text/paths.js";
import type { Source } from "../source.js";
import { findAnnotation } from "./annotation.js";
import { localPath } from "./local-path.js";
import { MapError } from "./map-error.js";
import { readMappings } from "./mappings.js";
import { Reach } from "./reach.js";
import { SourceMap } from "./source-map.js";
import { sourceOpener } from "./sources.js";

export interface MapOptions {
  /** The stylesheet's path. Its map and sources are looked for from there, or else from the working folder. */
  file?: string;
  /** A map to use, as JSON text or parsed, whatever the stylesheet names. `false` uses none. */
  map?: string | object | false;
}

export interface MapRequest extends MapOptions {
  /** Where `map` was read from. */
  mapFile?: string;
}

/** `problem` is a sentence that names the map and says why it was skipped. */
export type LoadedMap = { map: SourceMap; problem?: undefined } | { map?: undefined; problem?: string };

const LONGEST_NAME = 200;

export function loadMap(source: Source, request: MapRequest): LoadedMap {
  const url = request.map === undefined ? findAnnotation(source.text)?.url : undefined;
  if (request.map === false || (request.map === undefined && !url)) return {};
  const reach = new Reach(request.file);
  const isInline = url !== undefined && /^data:/i.test(url);
  const name = isInline ? "The inline source map" : `The source map${quoted(url ?? request.mapFile)}`;
  try {
    const path = url === undefined || isInline ? request.mapFile : mapPath(url, reach.folder);
    const json =
      request.map ?? (isInline ? readDataUrl(url) : reach.read(path ?? "", /\.map$/i, "a .map file").toString());
    const folder = path === undefined ? reach.folder : dirname(absolutePath(path));
    return { map: new SourceMap(name, source, readMappings(json), sourceOpener(reach, folder)) };
  } catch (error) {
    if (!(error instanceof MapError)) throw error;
    return { problem: `${name} ${error.message}` };
  }
}

function quoted(name: string | undefined): string {
  return name === undefined ? "" : ` "${name.slice(0, LONGEST_NAME)}"`;
}

function readDataUrl(url: string): string {
  const comma = url.indexOf(",");
  const payload = require("node:querystring").unescape(url.slice(comma + 1));
  return /;\s*base64\s*$/i.test(url.slice(0, comma)) ? Buffer.from(payload, "base64").toString() : payload;
}

/** The file that the URL of a `sourceMappingURL` comment names, from its stylesheet's folder. */
export function namedMapFile(url: string, folder: string): string | undefined {
  const query = url.search(/(?<=\.map)[?#]/i);
  return localPath(query < 0 ? url : url.slice(0, query), folder);
}

function mapPath(url: string, folder: string): string {
  const path = namedMapFile(url, folder);
  if (path === undefined) throw new MapError("is not a local file, and nothing is fetched from the network");
  return path;
}
