#!/usr/bin/env node
// Node has had this since 22.8. It keys the cache by its own build and by the file's content.
require("node:module").enableCompileCache?.();

// That cache holds only what the first run of a file compiled, so the commands that CI waits for have their own.
const args = process.argv.slice(2);
const { main } = require(`../dist/${["fmt", "check", "diff"].includes(args[0]) ? args[0] : "inspect"}.cjs`);
main(args).then((code) => (process.exitCode = code));
