#!/usr/bin/env node
const args = process.argv.slice(2);
const { start } = require("./load.js").load(args[0]);
start(args).then((code) => (process.exitCode = code));
