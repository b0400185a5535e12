// A script's syntax tree. Babel only reads the text: nothing of it is run.
import type { Context, Script as Code } from "node:vm";
import type { ParseError, ParserPlugin } from "@babel/parser";
import type { Program } from "@babel/types";

/** Why a script has no tree. */
export interface Unreadable {
  reason: string;
  offset: number;
}

const PROPOSALS: ParserPlugin[] = [
  "decorators",
  "decoratorAutoAccessors",
  "deferredImportEvaluation",
  "deprecatedImportAssert",
  "exportDefaultFrom",
  "sourcePhaseImports",
];

/**
 * An extension does not tell the language, as `.js` may hold JSX or Flow, so each is tried. The first reads nearly all
 * scripts, but for TypeScript's `<T>value`.
 */
const LANGUAGES: ParserPlugin[][] = [["typescript", "jsx"], ["typescript"], ["flow", "jsx"]];

/** Babel tries each `<` in two ways, so thirty of them nested would take days. Real code takes a second for 2 MB. */
const LEAST_MILLISECONDS = 10_000;
const CHARACTERS_PER_MILLISECOND = 100;

export function parseScript(text: string): Program | Unreadable {
  try {
    return withinTime(LEAST_MILLISECONDS + Math.ceil(text.length / CHARACTERS_PER_MILLISECOND), () => parseAny(text));
  } catch (error) {
    const isLate = (error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT";
    if (isLate || error instanceof RangeError) return { reason: "It is nested too deeply", offset: 0 };
    throw error;
  }
}

/** The language that gets furthest is likely the script's own. */
function parseAny(text: string): Program | Unreadable {
  let furthest: Unreadable = { reason: "", offset: -1 };
  for (const language of LANGUAGES) {
    try {
      return parseAs(language, text);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      const { message, pos } = error as ParseError;
      if (pos > furthest.offset) furthest = { reason: message.replace(/\.? \(\d+:\d+\)$/, ""), offset: pos };
    }
  }
  return furthest;
}

/** A mistake that leaves the tree clear, such as a name that is declared twice, is for the script's own tools. */
function parseAs(language: ParserPlugin[], text: string): Program {
  return require("@babel/parser").parse(text, {
    sourceType: "module",
    plugins: [...language, ...PROPOSALS],
    errorRecovery: true,
    attachComment: false,
  }).program;
}

let timed: { context: Context; call: Code } | undefined;

/** Node can stop a function only from a context of its own. */
function withinTime<Result>(timeout: number, work: () => Result): Result {
  const { createContext, Script } = require("node:vm");
  timed ??= { context: createContext(), call: new Script("work()") };
  timed.context.work = work;
  return timed.call.runInContext(timed.context, { timeout }) as Result;
}
