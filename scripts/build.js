// Builds dist/: a file for each command, the library, the vocabulary and, with --types, the declarations.
import { isAscii } from "node:buffer";
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { bundleOf, COMMANDS } from "../bin/load.js";
import { inlineAccessors } from "./inline.js";
import { buildVocabulary, VOCABULARY_PACKAGES } from "./vocabulary.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const { version } = JSON.parse(readFileSync("package.json", "utf8"));

/** Every run needs these, and finding each in node_modules would cost more than formatting a small file. */
const BUNDLED_PACKAGES = ["commander", "get-east-asian-width"];

/** Commander loads `child_process` for subcommands in other files, which css-tool has none of. */
const lateChildProcess = {
  name: "late-child-process",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ namespace, path }) =>
      namespace === "late" ? { path, external: true } : { path, namespace: "late" },
    );
    bundler.onLoad({ filter: /./, namespace: "late" }, ({ path }) => ({
      contents: `module.exports = new Proxy({}, { get: (_, name) => require("${path}")[name] });`,
    }));
  },
};

function licenceOf(name) {
  const folder = join("node_modules", name);
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  const text = file
    ? readFileSync(join(folder, file), "utf8")
    : JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).license;
  return `## ${name}\n\n${text.trim()}\n`;
}

rmSync("dist/cli", { recursive: true, force: true });
mkdirSync("dist/cli", { recursive: true });
writeFileSync("dist/vocabulary.json", JSON.stringify(buildVocabulary()));
writeFileSync(
  "dist/LICENSES.md",
  ["# Code and data built into css-tool\n", ...[...BUNDLED_PACKAGES, ...VOCABULARY_PACKAGES].map(licenceOf)].join("\n"),
);

const common = { bundle: true, platform: "node", target: "node20", logLevel: "warning", plugins: [inlineAccessors()] };

/** One file for each command, in CommonJS: Node's loader for ES modules adds about 10 ms to every start. */
async function buildCommand(command) {
  await build({
    ...common,
    stdin: {
      contents: `import { main } from "./main.js"; import { run } from "./commands/${command}.js"; export const start = (args) => main(args, run);`,
      resolveDir: "src/cli",
    },
    outfile: bundleOf(command),
    format: "cjs",
    minify: true,
    // bin/load.js calls this function, as Node would call that of a module.
    banner: { js: "(function (module, require, __filename) {" },
    footer: { js: "})" },
    define: { "import.meta.url": "__filename", CSS_TOOL_VERSION: JSON.stringify(version) },
    plugins: [...common.plugins, lateChildProcess],
  });
  if (!isAscii(readFileSync(bundleOf(command))))
    throw new Error("A bundle must be ASCII: use escapes in regular expressions");
  const args = [command, "--no-ignore", "fixtures/untidy.css", "fixtures/mistakes.css"];
  execFileSync(process.execPath, ["scripts/cache.js", ...args], { stdio: ["ignore", "ignore", "inherit"] });
}

await build({
  ...common,
  entryPoints: ["src/index.ts"],
  outfile: "dist/index.js",
  format: "esm",
  packages: "external",
});
for (const command of COMMANDS) await buildCommand(command);

if (process.argv.includes("--types")) {
  rmSync("dist/types", { recursive: true, force: true });
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc"], { stdio: "inherit" });
}
