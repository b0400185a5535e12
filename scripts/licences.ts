import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The licences of the packages that these files belong to, as Markdown. */
export function licencesOf(files: string[]): string {
  const folders = new Set(files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  return ["# Code and data built into css-tool\n", ...[...folders].map(licenceOf)].join("\n");
}

function licenceOf(folder: string): string {
  const { name, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Record<string, string>;
  const file = readdirSync(folder).find((entry) => /^(?:licen[cs]e|copyright)/i.test(entry));
  return `## ${name}\n\n${file ? readFileSync(join(folder, file), "utf8").trim() : license}\n`;
}
