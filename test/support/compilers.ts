import { createContext, runInContext } from "node:vm";
import { readFileSync } from "node:fs";
import less from "less";
import { compile as compileFile, compileString, Logger } from "sass";
import { tokenize } from "../../src/index.js";

/** What the real compiler makes of a text, or undefined if it refuses. */
export function compile(text: string, syntax: "scss" | "less"): string | undefined {
  try {
    if (syntax === "scss") return compileString(text, { logger: Logger.silent }).css;
    return withinTime(() => compileLess(text));
  } catch {
    return undefined;
  }
}

function compileLess(text: string): string | undefined {
  let css: string | undefined;
  less.render(text, { syncImport: true, processImports: false }, (_, output) => (css = output?.css));
  return css;
}

const sandbox = createContext();

/** On some broken at-rules Less never ends, which counts as a refusal. */
function withinTime<Result>(work: () => Result): Result {
  sandbox.work = work;
  return runInContext("work()", sandbox, { timeout: 5000 }) as Result;
}

/** The tokens of compiled CSS, without the spellings that `fmt` may change in CSS too. */
export function meaningOf(css: string): string[] {
  const tight = css.toWellFormed().replace(/:nth-[\w-]+\([^()]*/g, (formula) => formula.replace(/\s*\+\s*/g, "+"));
  const tokens = tokenize(tight, { dialect: "browser" }).filter(({ type }) => !/^(?:comment|whitespace)/.test(type));
  return tokens.map(({ type, raw, structured }, index) => {
    if (tokens[index - 1]?.raw === "=" && structured) return String(structured.value);
    const isProperty = tokens[index + 1]?.raw === ":" || tokens[index - 1]?.raw === ":";
    if (type === "hash-token" || (type === "ident-token" && isProperty)) return raw.toLowerCase();
    return structured ? `${type} ${structured.value} ${structured.unit?.toLowerCase() ?? ""}` : raw;
  });
}

/** What the real compiler makes of a file with its imports, or undefined if it refuses. */
export async function build(path: string, options = {}): Promise<string | undefined> {
  try {
    if (path.endsWith(".scss")) return compileFile(path, { logger: Logger.silent, ...options }).css;
    return (await less.render(readFileSync(path, "utf8"), { filename: path, ...options })).css;
  } catch {
    return undefined;
  }
}
