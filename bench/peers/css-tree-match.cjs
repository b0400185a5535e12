// Matches each distinct declaration of a folder once with css-tree, and prints the time that loading it and matching took.
const { readdirSync, readFileSync } = require("node:fs");
const postcss = require("postcss");

const declarations = new Map();
for (const name of readdirSync(".").filter((file) => file.endsWith(".css"))) {
  postcss
    .parse(readFileSync(name, "utf8"), { map: false })
    .walkDecls(/^[a-z]/, ({ prop, value }) => {
      if (!value.includes("var("))
        declarations.set(`${prop}:${value}`, [prop, value]);
    });
}
const start = performance.now();
const { lexer } = require("css-tree");
for (const [property, value] of declarations.values())
  lexer.matchProperty(property, value);
console.log(performance.now() - start);
