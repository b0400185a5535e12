// What the code of a script says of names, outside the CSS in it. Its text is searched, as most scripts are not parsed.
import { sheetAt } from "../../hosts/blocks.js";
import type { Source } from "../../source/source.js";
import { ANY } from "../name.js";
import { Role } from "../summary.js";
import type { Recorder } from "./recorder.js";

/** A script without any of these is not even parsed for its names. Those of Sass and Less are only in components. */
const SIGNS_OF_NAMES = /--[\w$]|@[\w-]*keyframes|animation|Component\s*\(/;

const DASHED_NAME = /(?<![\w-])--(?:[a-z_]|\$\{[^{}]{1,100}\})(?:[\w-]|\$\{[^{}]{1,100}\})*/gi;
const HOLE = /\$\{[^{}]*\}/g;
/** What follows the name in a declaration or in the key of an object, and what precedes it in a call that sets it. */
const BEFORE_VALUE = /^(?:["'`](?: as \w+)?\]?)?\s*:/;
const SETTER = /(?:setProperty\(\s*["'`]|\[style\.)$/;
const GETTER = /(?:getPropertyValue|removeProperty)\(\s*["'`]$/;
/** In such a script a string like "--force" is an option of a command. */
const RUNS_COMMANDS = /^#!|\bargv\b|\bchild_process\b|["'](?:commander|execa|yargs)["']/;
/** How far before and after a name the patterns above look. */
const REACH = 60;

const KEYFRAMES = /(?<=@keyframes )[\w-]+/g;
const STYLESHEET_IMPORT = /(?<=\b(?:import |require\()["'])[^"'\n]{1,300}\.(?:css|scss|less)(?=["'?])/g;

export function mayHaveNamesInCss({ text }: Source): boolean {
  return SIGNS_OF_NAMES.test(text);
}

export function readScript(recorder: Recorder, script: Source): void {
  const { text } = script;
  const inCode = (pattern: RegExp): RegExpExecArray[] =>
    [...text.matchAll(pattern)].filter(({ index }) => sheetAt(script, index) === undefined);
  const runsCommands = RUNS_COMMANDS.test(text);
  recorder.typedAt = (offset) => offset;
  for (const { 0: typed, index: start } of inCode(DASHED_NAME)) {
    const end = start + typed.length;
    const [before, after] = [text.slice(Math.max(0, start - REACH), start), text.slice(end, end + REACH)];
    // A string with nothing but the name may be handed to whatever sets it.
    const isWholeString = /["'`]$/.test(before) && after.startsWith(before.slice(-1)) && !typed.startsWith("--$");
    const mayBeSet = isWholeString && !runsCommands && !GETTER.test(before);
    if (!mayBeSet && !SETTER.test(before) && !BEFORE_VALUE.test(after)) continue;
    const name = typed.replace(HOLE, ANY) + (typed.endsWith("-") ? ANY : "");
    recorder.mention("custom-property", name, Role.PossibleDefinition, { start, end });
  }
  for (const { 0: name, index: start } of inCode(KEYFRAMES)) {
    recorder.mention("keyframes", name, Role.PossibleDefinition, { start, end: start + name.length });
  }
  for (const { 0: url, index: start } of text.matchAll(STYLESHEET_IMPORT)) {
    // One that is not found mostly starts with a bundler's alias for a folder of the project, which is read anyway.
    recorder.link("css", "css", url, { start, end: start + url.length }).isOptional = true;
  }
}
