// The stylesheets in a JavaScript or TypeScript file.
import type { Position } from "../../source/lines.js";
import { Source } from "../../source/source.js";
import { cook, type Cooked } from "./cook.js";
import { findLiterals, type Found, type LiteralNode } from "./finder.js";
import { parseScript } from "./parse.js";
import { literalsGivenBy } from "./results.js";
import { holesBetweenStatements, isWholeStatements, likelySyntaxOf, outlineOf, topLevelInLit } from "./shapes.js";

export interface Script {
  /** In the order of their starts. One may lie in a hole of another. */
  sheets: Source[];
  hasSourceMap?: boolean;
  /** Where it does not parse, and why. It then has no sheets. */
  problem?: ScriptProblem;
}

export interface ScriptProblem extends Position {
  reason: string;
}

export const UNREAD_SCRIPT = "This script does not parse, so its CSS was not read";

/** A tag before a template, and not in the quotes of a comment's Markdown; or one that is given another name. */
const TAG =
  /(?<![\w$`])(?:css(?:\.global|\.resolve)?|keyframes|createGlobalStyle|injectGlobal)(?:\)?\s*[`<]|\s+as\s|:\s*[\w$]+\s*[,}])/;
const STYLED = /\bstyled(?:\)?\s*[.(<[]|\s+as\s|["'/]|-components["'/])/;
const COMPONENT = /@[\w$.]*Component\s*\(|["']@angular\/core["']/;
const SOURCE_MAP = /^\/\/[#@] sourceMappingURL=/m;

const read = new WeakMap<Source, Script>();

export function scriptOf(file: Source): Script {
  const script = read.get(file) ?? readScript(file);
  read.set(file, script);
  return script;
}

/** Undefined for a script that was read, and for any other file. */
export function problemOfScript(file: Source): ScriptProblem | undefined {
  return file.syntax === "script" ? scriptOf(file).problem : undefined;
}

/** A script with a source map is made from another. */
export function isCompiled(script: Source): boolean {
  return scriptOf(script).hasSourceMap === true;
}

/** Few scripts of a project do, and parsing is most of the work. */
function mayHoldCss(text: string): boolean {
  return (
    (text.includes("`") && (TAG.test(text) || STYLED.test(text))) || (COMPONENT.test(text) && /\bstyles\b/.test(text))
  );
}

function readScript(file: Source): Script {
  const { text } = file;
  if (!mayHoldCss(text)) return { sheets: [] };
  const program = parseScript(text);
  if ("reason" in program) {
    return { sheets: [], problem: { ...file.positionAt(program.offset), reason: program.reason } };
  }
  const sheets: Source[] = [];
  const waiting = findLiterals(program, text).map((found) => cooking(found, text));
  const tagged = new Set(waiting.map(({ node }) => node));
  for (const literal of waiting) {
    const sheet = sheetOf(file, literal);
    if (sheet) sheets.push(sheet);
    for (const inner of statementsInHolesOf(literal, text, tagged)) waiting.push(inner);
  }
  return { sheets: sheets.sort((a, b) => a.start - b.start), hasSourceMap: SOURCE_MAP.test(text) };
}

interface CookedLiteral extends Found {
  cooked: Cooked;
  outline: string;
}

function cooking(found: Found, script: string): CookedLiteral {
  const cooked = cook(script, found.node, found.usage.escapes);
  return { ...found, cooked, outline: outlineOf(cooked) };
}

/** Undefined for SCSS or Less with holes, which neither has a token for. */
function sheetOf(host: Source, { usage, mayBeCompiled, cooked, outline }: CookedLiteral): Source | undefined {
  const { start, text, ...spelling } = cooked;
  const { isPreprocessed } = usage;
  const syntax = mayBeCompiled ? likelySyntaxOf(outline) : "css";
  if (syntax !== "css" && cooked.holes.length > 0) return undefined;
  const topLevel = usage.topLevel === "anything" && !isPreprocessed ? topLevelInLit(outline) : usage.topLevel;
  return new Source(text, syntax, false, { host, start, literal: { ...spelling, topLevel, isPreprocessed } });
}

/** The literals without a known tag that are plainly statements of the template around them. */
function statementsInHolesOf(
  { node, usage, cooked, outline }: CookedLiteral,
  script: string,
  tagged: Set<LiteralNode>,
): CookedLiteral[] {
  if (node.type === "StringLiteral" || !usage.isPreprocessed) return [];
  const isBetweenStatements = holesBetweenStatements(cooked, outline);
  return node.expressions
    .flatMap((expression, hole) => (isBetweenStatements[hole] ? literalsGivenBy(expression) : []))
    .filter((inner) => !tagged.has(inner))
    .map((inner) =>
      cooking({ node: inner, usage: { isPreprocessed: true, escapes: "undone", topLevel: "anything" } }, script),
    )
    .filter((inner) => isWholeStatements(inner.outline));
}
