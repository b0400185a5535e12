// Runs one command line and saves the bytecode of all that it used. The build calls this once for each command.
import { writeFileSync } from "node:fs";
import { cacheOf, load } from "../bin/load.js";

const args = process.argv.slice(2);
const { start, script } = load(args[0]);
if ((await start(args)) > 1) throw new Error(`"css-tool ${args.join(" ")}" failed`);
writeFileSync(cacheOf(args[0]), script.createCachedData());
