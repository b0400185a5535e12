// Installs the pinned peers and stylesheets, and lays the inputs out in a temporary folder.
import { execSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const PEERS = fileURLToPath(new URL("peers", import.meta.url));
export const MODULES = join(PEERS, "node_modules");

const TREE_FOLDERS = ["bootstrap/dist/css", "codemirror/theme", "daisyui/components", "@mantine/core/styles"];
const LEFT_OUT_OF_TREE = /rtl|\.layer\./;

/** Each declaration that a grammar can judge, once, in a rule of its own. */
function distinctDeclarations(sheets) {
  const postcss = createRequire(join(PEERS, "package.json"))("postcss");
  const rules = new Set();
  for (const css of sheets) {
    postcss.parse(css, { map: false }).walkDecls(/^[a-z]/, ({ prop, value }) => void rules.add(`a{${prop}:${value}}`));
  }
  return [...rules].filter((rule) => !rule.includes("var("));
}

export function prepareInputs() {
  execSync("npm install --silent --ignore-scripts --no-package-lock --legacy-peer-deps", {
    cwd: PEERS,
    stdio: "inherit",
  });
  const read = (path) => readFileSync(join(MODULES, path));
  const tree = TREE_FOLDERS.flatMap((folder) =>
    readdirSync(join(MODULES, folder))
      .filter((name) => name.endsWith(".css") && !LEFT_OUT_OF_TREE.test(name))
      .map((name) => read(join(folder, name))),
  );
  const cwd = mkdtempSync(join(tmpdir(), "css-tool-bench-"));
  process.on("exit", () => rmSync(cwd, { recursive: true }));
  const writeTree = () => tree.forEach((css, index) => writeFileSync(join(cwd, `${index}.css`), css));
  writeTree();
  // These give the peers Prettier's defaults.
  writeFileSync(
    join(cwd, "biome.json"),
    JSON.stringify({ files: { maxSize: 1e8 }, formatter: { indentStyle: "space" } }),
  );
  writeFileSync(join(cwd, ".oxfmtrc.json"), JSON.stringify({ printWidth: 80 }));
  const large = read("tailwindcss/dist/tailwind.css");
  return {
    cwd,
    tree,
    writeTree,
    distinct: distinctDeclarations(tree),
    small: read("normalize.css/normalize.css"),
    medium: read("bootstrap/dist/css/bootstrap.css"),
    minified: read("bootstrap/dist/css/bootstrap.min.css"),
    large,
    huge: Buffer.concat(Array(10).fill(large)),
  };
}
