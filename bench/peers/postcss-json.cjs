// What `css-tool ast --json --shallow` replaces.
const { readFileSync } = require("node:fs");
const postcss = require("postcss");

process.stdout.write(JSON.stringify(postcss.parse(readFileSync(0, "utf8"))));
