// Prints css-tool's speed and memory beside its peers', as the tables of docs/speed.md.
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { NODE } from "./inputs.js";

const PARTS = ["formatting", "commands", "diff", "scripts", "cache", "editor", "names", "threads", "growth"];

const { values, positionals } = parseArgs({
  options: { rounds: { type: "string", default: "7" } },
  allowPositionals: true,
});
const version = execFileSync(NODE, ["--version"], { encoding: "utf8" }).trim();
console.log(
  `${cpus().length} cores of ${cpus()[0].model}, Node ${version}, medians of ${values.rounds} in milliseconds`,
);
for (const part of positionals.length > 0 ? positionals : PARTS) {
  await (await import(`./${part}.js`)).default(Number(values.rounds));
}
