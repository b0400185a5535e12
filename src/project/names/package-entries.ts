// Which file of a package an import of it names: https://nodejs.org/api/packages.html#exports
import { fitsWildcard } from "../../text/wildcard.js";
import { isTable, type Table } from "../settings/read.js";

/** Conditions and patterns nest only a few levels in a real package. */
const DEEPEST = 8;

/** Paths from the package's folder, the likeliest first. `field` is that of the language, such as `sass`. */
export function entriesOf(manifest: Table, subpath: string, field: string): string[] {
  const conditions = [field, "style", "import", "default"];
  const spellings = subpath === "" ? ["."] : ["", ".scss", ".less", ".css"].map((ending) => `./${subpath}${ending}`);
  const exported = spellings.flatMap((spelling) => exportsFor(manifest.exports, spelling, conditions));
  const fields = subpath === "" ? [manifest[field], manifest.style, manifest.main] : [];
  return [...exported, ...fields.filter((entry) => typeof entry === "string"), subpath];
}

function exportsFor(exports: unknown, subpath: string, conditions: string[]): string[] {
  const hasSubpaths = isTable(exports) && Object.keys(exports).some((key) => key.startsWith("."));
  return Object.entries(hasSubpaths ? exports : { ".": exports })
    .filter(([pattern]) => fitsWildcard(pattern, subpath))
    .sort(([a], [b]) => b.length - a.length)
    .flatMap(([pattern, target]) => {
      const star = pattern.indexOf("*");
      const filling = subpath.slice(star, subpath.length - (pattern.length - star - 1));
      return targetsOf(target, conditions, 0).map((path) => path.replaceAll("*", () => filling));
    });
}

function targetsOf(target: unknown, conditions: string[], depth: number): string[] {
  if (typeof target === "string") return [target];
  const choices: unknown[] = isTable(target)
    ? conditions.map((name) => target[name])
    : Array.isArray(target)
      ? target
      : [];
  return depth < DEEPEST ? choices.flatMap((choice) => targetsOf(choice, conditions, depth + 1)) : [];
}
