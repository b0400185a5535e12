// The public test suites and the corpus, which are read in place from ../shared.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const SHARED = join(ROOT, "../shared");
export const lacksShared = !existsSync(join(SHARED, "suites")) || !existsSync(join(SHARED, "corpus"));

if (lacksShared && process.env.REQUIRE_SHARED) throw new Error(`The suites and the corpus are missing from ${SHARED}`);

export function sharedJson(path: string) {
  return JSON.parse(readFileSync(join(SHARED, path), "utf8"));
}

export function sharedStylesheets(folder: string, largest = Infinity) {
  return (readdirSync(join(SHARED, folder), { recursive: true }) as string[])
    .filter((name) => name.endsWith(".css"))
    .sort()
    .map((name) => ({ name, css: readFileSync(join(SHARED, folder, name), "utf8") }))
    .filter(({ css }) => css.length <= largest);
}
