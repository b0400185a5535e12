import { formatSource } from "../../format/format.js";
import { findFragileQueries, type FragileQuery } from "../../format/fragile-queries.js";
import { type FollowedLines, LineOrigins } from "../../format/line-origins.js";
import type { FormatSettings } from "../../format/options.js";
import type { OnBroken } from "../../format/stylesheet.js";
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
  wantsMap: boolean;
}

export interface FormatOutcome {
  /** Undefined where nothing changes. */
  output: string | undefined;
  /** Where its lines came from, if a map is wanted and the file can have one. */
  lines: FollowedLines | undefined;
  /** Why the stylesheet, or each of some blocks, was left. */
  refusals: { line: number; column: number; reason: string }[];
  queries: FragileQuery[];
  hashedBlocks: Position[];
  hasMap: boolean;
}

export const FORMATTING: Task<FormatRequest, FormatOutcome> = {
  name: "fmt",
  work: formatFile,
  // An output is as large as its file, which is about to be rewritten.
  isWorthKeeping: ({ output }) => output === undefined,
};

function formatFile(file: EncodedFile, { settings, wantsMap }: FormatRequest): FormatOutcome | undefined {
  const { source } = file;
  // A host without a block is not ours to judge.
  if (sheetsOf(source).length > 0 && !file.survivesRoundTrip()) {
    throw new UserError(
      `Not formatted: some bytes are not valid ${file.encoding.toUpperCase()}, or would not come back the same`,
    );
  }
  const refusals: FormatOutcome["refusals"] = [];
  const refuse: OnBroken = ({ line, column, reason }) => refusals.push({ line, column, reason });
  const canHaveMap = !isHost(source.syntax);
  const origins = wantsMap && canHaveMap ? new LineOrigins() : undefined;
  const text = formatSource(source, settings, refuse, origins);
  const output = text === source.text ? undefined : text;
  const queries = findFragileQueries(source, settings);
  const hashedBlocks = hashedBlocksOf(source);
  if (output === undefined && refusals.length + queries.length + hashedBlocks.length === 0) return undefined;
  const lines = output === undefined ? undefined : origins?.lines;
  const hasMap = canHaveMap && findAnnotation(source.text) !== undefined;
  return { output, lines, refusals, queries, hashedBlocks, hasMap };
}
