// The values that flags take.
import { InvalidArgumentError } from "commander";
import { isRuleName, isSetting, RULE_NAMES, type RuleSettings } from "../../check/rules.js";
import { problemWith } from "../../format/options.js";
import { EXTENSIONS } from "../../project/files/kinds.js";
import { listOf } from "../../text/plural.js";
import { didYouMean } from "../../text/suggest.js";
import type { LineAndColumn } from "../flags.js";

export function appended(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

export function parseExtensions(text: string, earlier: string[] = []): string[] {
  const extensions = text.split(",").map((extension) => extension.trim().replace(/^\./, ""));
  if (extensions.every((extension) => EXTENSIONS.includes(extension))) return [...earlier, ...extensions];
  throw new InvalidArgumentError(`It takes ${listOf(EXTENSIONS, "or")}.`);
}

export function parseCount(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("It must be a whole number.");
  return Number(text);
}

export function widthOf(name: "printWidth" | "tabWidth"): (text: string) => number {
  return (text) => {
    const problem = problemWith(name, /^\d+$/.test(text) ? Number(text) : text);
    if (problem !== undefined) throw new InvalidArgumentError(`It ${problem}.`);
    return Number(text);
  };
}

export function parseRule(text: string, rules: RuleSettings = {}): RuleSettings {
  const [name, setting] = text.split(/=(.*)/);
  if (!isRuleName(name)) {
    throw new InvalidArgumentError(`There is no rule "${name}". ${didYouMean(name, RULE_NAMES) ?? ""}`.trim());
  }
  if (!isSetting(setting)) throw new InvalidArgumentError(`Write ${name}=off, ${name}=warn or ${name}=error.`);
  return { ...rules, [name]: setting };
}

export function parsePlace(text: string): LineAndColumn {
  if (!/^[1-9]\d*:[1-9]\d*$/.test(text)) {
    throw new InvalidArgumentError("Write LINE:COLUMN, both counted from 1, such as 1:812.");
  }
  const [line, column] = text.split(":").map(Number);
  return { line, column };
}
