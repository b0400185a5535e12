import { dirname } from "node:path";
import { isRuleName, isSetting, RULE_NAMES, type RuleSettings } from "../../check/rules.js";
import { type FormatSettings, SETTING_NAMES } from "../../format/options.js";
import { localPath } from "../../source/map/local-path.js";
import { listOf } from "../../text/plural.js";
import { didYouMean } from "../../text/suggest.js";
import { IgnoreList } from "../files/ignore-list.js";
import { EXTENSIONS } from "../files/kinds.js";
import { readFormatOptions } from "./format-options.js";
import { isTable, settingsError } from "./read.js";

/** What a `css-tool.json`, or the `css-tool` key of a `package.json`, holds. */
export interface OwnSettings {
  format: Partial<FormatSettings>;
  ignore: IgnoreList | undefined;
  rules: RuleSettings;
  browsers: string[] | undefined;
  allowFeatures: string[];
  allowNames: string[];
  /** Absolute. */
  loadPaths: string[];
  extensions: string[] | undefined;
}

const KEYS = [
  "$schema",
  ...SETTING_NAMES,
  "ignore",
  "extensions",
  "rules",
  "browsers",
  "allowFeatures",
  "allowNames",
  "loadPaths",
];

export function parseOwnSettings(json: unknown, file: string): OwnSettings {
  if (!isTable(json)) throw settingsError(file, "The settings must be an object");
  const unknownKey = Object.keys(json).find((key) => !KEYS.includes(key));
  if (unknownKey !== undefined) {
    throw settingsError(
      file,
      `Unknown key "${unknownKey}". ${didYouMean(unknownKey, KEYS) ?? `The keys are ${KEYS.join(", ")}`}`,
    );
  }
  return {
    format: readFormatOptions(json, file),
    ignore: parseIgnore(json.ignore, file),
    extensions: parseExtensions(json.extensions, file),
    rules: parseRules(json.rules ?? {}, file),
    browsers: parseList(
      typeof json.browsers === "string" ? [json.browsers] : json.browsers,
      file,
      '"browsers" must be a query, such as "defaults", or a list of them',
    ),
    allowFeatures: parseList(json.allowFeatures, file, '"allowFeatures" must be a list, such as [":has()"]') ?? [],
    allowNames: parseList(json.allowNames, file, '"allowNames" must be a list, such as ["--radix-*"]') ?? [],
    loadPaths: parseLoadPaths(json.loadPaths, file),
  };
}

function parseList(list: unknown, file: string, problem: string): string[] | undefined {
  if (list === undefined || (Array.isArray(list) && list.every((item) => typeof item === "string"))) return list;
  throw settingsError(file, problem);
}

function parseExtensions(list: unknown, file: string): string[] | undefined {
  const problem = `"extensions" must be a list of ${listOf(
    EXTENSIONS.map((name) => `"${name}"`),
    "or",
  )}`;
  const extensions = parseList(list, file, problem);
  if (extensions?.some((extension) => !EXTENSIONS.includes(extension))) throw settingsError(file, problem);
  return extensions;
}

function parseLoadPaths(list: unknown, file: string): string[] {
  const problem = '"loadPaths" must be a list of folders on this machine, such as ["src/styles"]';
  return (parseList(list, file, problem) ?? []).map((folder) => {
    const path = localPath(folder, dirname(file));
    if (path === undefined) throw settingsError(file, problem);
    return path;
  });
}

function parseIgnore(list: unknown, file: string): IgnoreList | undefined {
  const patterns = parseList(list, file, '"ignore" must be a list of patterns, such as ["vendor/"]');
  return patterns && new IgnoreList(file, patterns);
}

function parseRules(rules: unknown, file: string): RuleSettings {
  if (!isTable(rules)) throw settingsError(file, '"rules" must be an object, such as { "legacy-hack": "off" }');
  for (const [name, setting] of Object.entries(rules)) {
    if (!isRuleName(name)) {
      throw settingsError(file, `Unknown rule "${name}" in "rules". ${didYouMean(name, RULE_NAMES) ?? ""}`.trim());
    }
    if (!isSetting(setting)) throw settingsError(file, `"rules.${name}" must be "off", "warn" or "error"`);
  }
  return rules;
}
