#!/usr/bin/env node
const args = process.argv.slice(2);
const { main } = require("./load.js").load(args[0]);
main(args).then((code) => (process.exitCode = code));
