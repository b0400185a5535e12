// The parsed flags of each command.
import type { RuleSettings } from "../check/rules.js";
import type { FormatSettings } from "../format/options.js";
import type { Criteria } from "../inspect/find/search.js";
import type { SyntaxName } from "../source/syntax-name.js";
import type { ColorChoice } from "./terminal/color.js";

export interface CommonFlags {
  color: ColorChoice;
  stdinFilepath?: string;
  syntax?: SyntaxName;
  ext?: string[];
  config?: string | false;
  ignorePath?: string[];
  ignore: boolean;
  ignoreUnknown?: boolean;
  errorOnUnmatchedPattern: boolean;
}

export interface CacheFlags {
  /** Undefined leaves it to the size of the run. */
  cache?: boolean;
  cacheLocation?: string;
}

export interface FmtFlags extends CommonFlags, CacheFlags, Partial<FormatSettings> {
  write?: boolean;
  check?: boolean;
  listDifferent?: boolean;
  diff?: boolean;
  sourceMap?: boolean;
}

export const REPORT_FORMATS = ["pretty", "compact", "json", "github", "sarif", "gitlab", "junit"] as const;

export interface CheckFlags extends CommonFlags, CacheFlags {
  format?: (typeof REPORT_FORMATS)[number];
  fix?: boolean;
  diff?: boolean;
  browsers?: string;
  allRules?: boolean;
  quiet?: boolean;
  maxWarnings?: number;
  rule?: RuleSettings;
  map?: string;
  sourceMap: boolean;
}

export interface JsonFlags extends CommonFlags {
  json?: boolean;
  pretty?: boolean;
}

export interface AstFlags extends JsonFlags {
  shallow?: boolean;
  pieces?: boolean;
  depth?: number;
  at?: LineAndColumn;
}

/** Without a column, the place is the first thing on the line. */
export interface LineAndColumn {
  line: number;
  column?: number;
}

export interface StatsFlags extends JsonFlags {
  all?: boolean;
}

export interface FindFlags extends JsonFlags, Criteria {
  block?: boolean;
}

export interface DiffFlags extends Pick<JsonFlags, "json" | "pretty" | "stdinFilepath"> {
  stat?: boolean;
  sourceMap: boolean;
}

export interface HighlightFlags extends CommonFlags {
  lineNumbers?: boolean;
  swatches?: boolean;
  html?: boolean;
}
