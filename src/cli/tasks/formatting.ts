import { formatSource } from "../../format/format.js";
import { findFragileQueries, type FragileQuery } from "../../format/fragile-queries.js";
import type { FormatSettings } from "../../format/options.js";
import { hashedBlocksOf, sheetsOf } from "../../hosts/blocks.js";
import { UserError } from "../../project/errors.js";
import type { EncodedFile } from "../../source/encoded-file.js";
import type { Position } from "../../source/lines.js";
import { findAnnotation } from "../../source/map/annotation.js";
import { isHost } from "../../source/syntax-name.js";
import type { Task } from "./task.js";

export interface FormatRequest {
  settings: FormatSettings;
  /** A file of settings that could not be read, and might have said otherwise. */
  unreadFile: string | undefined;
}

export interface FormatOutcome {
  /** Undefined where nothing changes. */
  output: string | undefined;
  /** Why the stylesheet, or each of some blocks, was left. */
  refusals: { line: number; column: number; reason: string }[];
  queries: FragileQuery[];
  hashedBlocks: Position[];
  hasMap: boolean;
}

export const FORMATTING: Task<FormatRequest, FormatOutcome> = { name: "fmt", work: formatFile };

function formatFile(file: EncodedFile, { settings }: FormatRequest): FormatOutcome | undefined {
  const { source } = file;
  // A host without a block is not ours to judge.
  if (sheetsOf(source).length > 0 && !file.survivesRoundTrip()) {
    throw new UserError(
      `Not formatted: some bytes are not valid ${file.encoding.toUpperCase()}, or would not come back the same`,
    );
  }
  const refusals: FormatOutcome["refusals"] = [];
  const text = formatSource(source, settings, ({ line, column, reason }) => refusals.push({ line, column, reason }));
  const output = text === source.text ? undefined : text;
  const queries = findFragileQueries(source, settings);
  const hashedBlocks = hashedBlocksOf(source);
  if (output === undefined && refusals.length + queries.length + hashedBlocks.length === 0) return undefined;
  const hasMap = !isHost(source.syntax) && findAnnotation(source.text) !== undefined;
  return { output, refusals, queries, hashedBlocks, hasMap };
}
