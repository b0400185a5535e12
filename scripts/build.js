// Builds dist/: a file for each command, the library, the vocabulary and, with --types, the declarations.
import { isAscii } from "node:buffer";
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { bundleOf, COMMANDS } from "../bin/load.js";
import { inlineAccessors } from "./inline.js";
import { buildVocabulary, VOCABULARY_PACKAGES } from "./vocabulary.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const { version } = JSON.parse(readFileSync("package.json", "utf8"));
const inliner = inlineAccessors();

/** The folders of the packages whose code or data ends up in dist/. */
const builtIn = new Set(VOCABULARY_PACKAGES.map((name) => `node_modules/${name}`));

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

async function bundle(options) {
  const { metafile } = await build({
    bundle: true,
    platform: "node",
    target: "node20",
    logLevel: "warning",
    metafile: true,
    ...options,
  });
  for (const input of Object.keys(metafile.inputs)) {
    const folder = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input);
    if (folder) builtIn.add(folder[0]);
  }
}

/** In CommonJS, because Node's loader for ES modules adds about 10 ms to every start. */
async function buildCommand(command) {
  const contents = `import { main } from "./main.js"; import { run } from "./commands/${command}.js";
    export const start = (args) => main(args, run);`;
  await bundle({
    stdin: { contents, resolveDir: "src/cli" },
    outfile: bundleOf(command),
    format: "cjs",
    minify: true,
    // bin/load.js calls this function, as Node would call that of a module.
    banner: { js: "(function (module, require, __filename) {" },
    footer: { js: "})" },
    define: { "import.meta.url": "__filename", CSS_TOOL_VERSION: JSON.stringify(version) },
    plugins: [inliner, lateChildProcess],
  });
  if (!isAscii(readFileSync(bundleOf(command)))) {
    throw new Error("A bundle must be ASCII: use escapes in regular expressions");
  }
  const args = [command, "--no-config", "--no-ignore", "fixtures/untidy.css", "fixtures/mistakes.css"];
  execFileSync(process.execPath, ["scripts/cache.js", ...args], { stdio: ["ignore", "ignore", "inherit"] });
}

/** Most repositories need one of these, and each is dozens of files that would take 40 ms to find. */
async function buildSettingsPackages() {
  await bundle({
    entryPoints: { editorconfig: "editorconfig", yaml: "yaml" },
    outdir: "dist/packages",
    outExtension: { ".js": ".cjs" },
    minify: true,
  });
  const parser = "node_modules/@one-ini/wasm/one_ini_bg.wasm";
  copyFileSync(parser, join("dist/packages", basename(parser)));
}

function licenceOf(folder) {
  const { name, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return `## ${name}\n\n${file ? readFileSync(join(folder, file), "utf8").trim() : license}\n`;
}

for (const folder of ["dist/cli", "dist/packages"]) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
}
writeFileSync("dist/vocabulary.json", JSON.stringify(buildVocabulary()));
await bundle({
  entryPoints: ["src/index.ts"],
  outfile: "dist/index.js",
  format: "esm",
  packages: "external",
  plugins: [inliner],
});
await buildSettingsPackages();
for (const command of COMMANDS) await buildCommand(command);
writeFileSync("dist/LICENSES.md", ["# Code and data built into css-tool\n", ...[...builtIn].map(licenceOf)].join("\n"));

if (process.argv.includes("--types")) {
  rmSync("dist/types", { recursive: true, force: true });
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc"], { stdio: "inherit" });
}
