import { readFileSync } from "node:fs";
import { EncodedFile } from "../../source/encoded-file.js";
import { relativePath } from "../../text/paths.js";
import { reasonOf, SettingsError } from "../errors.js";
import { onceFree } from "../files/waiting.js";

export type Table = Record<string, unknown>;

export function isTable(value: unknown): value is Table {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function settingsError(file: string, problem: string): SettingsError {
  return new SettingsError(`${relativePath(process.cwd(), file)}: ${problem}`);
}

/** Windows editors save these with a byte-order mark, or as UTF-16, like any other text. */
export function readSettingsText(file: string): string {
  try {
    return new EncodedFile(onceFree(() => readFileSync(file))).source.text;
  } catch (error) {
    throw settingsError(file, `Cannot be read: ${reasonOf(error)}`);
  }
}

const PARSERS = {
  JSON: (text: string): unknown => JSON.parse(text),
  JSON5: (text: string): unknown => require("json5").parse(text),
  TOML: (text: string): unknown => require("smol-toml").parse(text),
  "JSON or YAML"(text: string): unknown {
    // JSON is the commoner, and needs no package.
    try {
      return JSON.parse(text);
    } catch {
      return require("yaml").parse(text, { logLevel: "error" });
    }
  },
};

export type DataFormat = keyof typeof PARSERS;

export function readData(file: string, format: DataFormat, text = readSettingsText(file)): unknown {
  try {
    return PARSERS[format](text);
  } catch (error) {
    throw settingsError(file, `Not valid ${format}: ${reasonOf(error).split("\n")[0]}`);
  }
}

/**
 * One key of a `package.json` or `package.yaml`. Like Prettier, this passes over a file that does not parse,
 * such as a template, unless it plainly holds settings of css-tool's own.
 */
export function readPackageKey(file: string, key: "css-tool" | "prettier"): unknown {
  const text = readSettingsText(file);
  if (!text.includes(key)) return undefined;
  try {
    const manifest = readData(file, file.endsWith(".json") ? "JSON" : "JSON or YAML", text);
    return isTable(manifest) ? manifest[key] : undefined;
  } catch (error) {
    if (key === "css-tool" && /"css-tool"\s*:\s*\{/.test(text)) throw error;
    return undefined;
  }
}
