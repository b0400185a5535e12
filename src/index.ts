export { parseAnPlusB, parseMediaQuery, parseSelector, parseValue, toPixels } from "./ast/parsed.js";
export { Input, type InputJson } from "./ast/input.js";
export { atRule, comment, decl, root, rule } from "./ast/nodes.js";
export type * from "./ast/nodes.js";
export { parse, type ParseOptions } from "./ast/parse.js";
export type { Piece } from "./ast/stringify/pieces.js";
export { stringify, type StringifyOptions } from "./ast/stringify/stringify.js";
export { type Visitor, walk, type WalkContext } from "./ast/walk.js";
export type { Diagnostic, DiagnosticFix } from "./check/diagnostic.js";
export type { RuleName, RuleSettings, Severity } from "./check/rules.js";
export type { Change, ChangeSide } from "./compare/change.js";
export { parseComponentValues } from "./ast/spec/component-value.js";
export type * from "./ast/spec/component-value.js";
export * from "./ast/spec/entry-points.js";
export { needsSeparator, type Serializable, serialize } from "./ast/spec/serialize.js";
export { type Token, type TokenData, tokenize, type TokenizeOptions, type TokenType } from "./ast/spec/token.js";
export type { FormatOptions, HostOptions, PragmaOptions, ScssOptions } from "./format/options.js";
export { FormatterBug } from "./format/safety/formatter-bug.js";
export {
  check,
  type CheckOptions,
  compare,
  type CompareOptions,
  fix,
  format,
  highlight,
  type HighlightOptions,
} from "./library.js";
export { decode, type Decoded, type DecodeOptions } from "./source/decode.js";
export { LimitError } from "./source/limits.js";
export type { Position } from "./source/lines.js";
export type { MapOptions } from "./source/map/load.js";
export type { OriginalPosition } from "./source/map/origins.js";
export type { HostName, SyntaxName, SyntaxOptions } from "./source/syntax-name.js";
export type { AnPlusB } from "./syntax/selectors/an-plus-b.js";
export type { Rgba } from "./syntax/values/color.js";
export type { InvalidDetail, Span } from "./syntax/cursor.js";
export type * from "./syntax/queries/nodes.js";
export type * from "./syntax/selectors/nodes.js";
export type {
  BlockValue,
  ColorValue,
  FunctionValue,
  NumberValue,
  TextValue,
  Value,
  ValueNode,
} from "./syntax/values/parser.js";
export { CssSyntaxError } from "./syntax/syntax-error.js";
