import { lstatSync } from "node:fs";
import { basename, dirname } from "node:path";
import type { FollowedLines } from "../../format/line-origins.js";
import { buildSourceMap, withAnnotation } from "../../format/source-map.js";
import { UserError } from "../../project/errors.js";
import { replaceWithCompanion } from "../../project/files/write.js";
import { MAX_MAPPINGS, MAX_MAPPINGS_TEXT } from "../../source/limits.js";
import { findAnnotation } from "../../source/map/annotation.js";
import { namedMapFile } from "../../source/map/load.js";
import { Origins } from "../../source/map/origins.js";
import { isSamePath } from "../../text/paths.js";
import type { Input } from "../inputs.js";

/** For `--source-map`: writes the formatted stylesheet and `FILE.map`, or neither. */
export function writeWithMap({ path, file }: Input, output: string, lines: FollowedLines, lineEnd: string): void {
  const { source } = file;
  const mapPath = `${path}.map`;
  const url = findAnnotation(source.text)?.url;
  const named = url === undefined ? undefined : namedMapFile(url, dirname(path));
  const isNamed = named !== undefined && isSamePath(named, mapPath);
  if (!isNamed && lstatSync(mapPath, { throwIfNoEntry: false })) {
    throw new UserError(
      `Not written: ${basename(mapPath)} exists, and the stylesheet does not name it as its map. Move it away`,
    );
  }
  if (lines.typedAt.length > MAX_MAPPINGS) {
    throw new UserError(`Not written: its source map would be past the limit of ${MAX_MAPPINGS_TEXT}`);
  }
  const earlier = new Origins(source, { file: path });
  const map = buildSourceMap({ path, source, output, lines }, earlier);
  if (earlier.problem !== undefined) throw new UserError(`Not written: ${earlier.problem}`);
  const content = file.encodeText(withAnnotation(output, path, lineEnd));
  replaceWithCompanion(path, file.bytes, content, { path: mapPath, content: Buffer.from(map) });
}
