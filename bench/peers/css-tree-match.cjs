// The other way to check values: css-tree's matcher, on each declaration of standard input.
const { readFileSync } = require("node:fs");
const { lexer, parse, walk } = require("css-tree");

let mismatches = 0;
walk(parse(readFileSync(0, "utf8")), {
  visit: "Declaration",
  enter: (node) => void (lexer.matchDeclaration(node).error && mismatches++),
});
console.log(mismatches);
