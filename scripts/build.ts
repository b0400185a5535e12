// Builds dist/: the vocabulary, the command line, the library and, with --types, the declarations.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { basename, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type BuildOptions, type Plugin } from "esbuild";
import { licencesOf } from "./licences.js";
import { buildDeprecations } from "./vocabulary/deprecations.js";
import { buildElements, ELEMENT_PACKAGES } from "./vocabulary/elements.js";
import { buildSupport } from "./vocabulary/support.js";
import { buildVocabulary, VOCABULARY_PACKAGES } from "./vocabulary/vocabulary.js";
import { buildWords, WORDS_PACKAGE } from "./vocabulary/words.js";
import manifest from "../package.json" with { type: "json" };

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const ENTRIES = ["fmt", "check", "diff", "inspect"];
const UNSTAMPED = "build-not-stamped";

/** Returns the files that went into it. */
async function bundle(options: BuildOptions): Promise<string[]> {
  const { metafile } = await build({
    bundle: true,
    platform: "node",
    target: "node20",
    logLevel: "warning",
    ...options,
    metafile: true,
  });
  return Object.keys(metafile.inputs);
}

/** An ES module has no `require`, so a CommonJS package inside one gets Node's modules by `import`. */
const importBuiltins: Plugin = {
  name: "import-builtins",
  setup(bundler) {
    bundler.onResolve({ filter: /^[\w:]+$/ }, ({ path, kind }) =>
      kind === "require-call" && isBuiltin(path) ? { path, namespace: "builtin" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "builtin" }, ({ path }) => ({ contents: `export * from "${path}";` }));
  },
};

/** Browserslist computes the names of its tables, and esbuild follows such a name only if it is a relative path. */
const includeUsageData: Plugin = {
  name: "usage-data",
  setup(bundler) {
    bundler.onLoad({ filter: /browserslist[\\/]node\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replaceAll("require('caniuse-lite/data/", "require('../caniuse-lite/data/"),
    }));
  },
};

/** Commander needs this only to run a subcommand that is another program, and loading it takes 8 ms of every run. */
const deferChildProcess: Plugin = {
  name: "defer-child-process",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      /[\\/]commander[\\/]/.test(importer) ? { path, namespace: "deferred" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "deferred" }, ({ path }) => ({
      contents: `module.exports = new Proxy({}, { get: (_, name) => require("${path}")[name] });`,
    }));
  },
};

/** Leaves each package that src/ calls `require` for out of the bundle, and adds its name to `late`. */
function leaveOutLatePackages(late: Set<string>): Plugin {
  return {
    name: "late-packages",
    setup(bundler) {
      bundler.onResolve({ filter: /^[^.]/ }, ({ path, kind, importer }) => {
        if (kind !== "require-call" || isBuiltin(path) || !importer.startsWith(resolve("src"))) return undefined;
        if (path.startsWith("#")) {
          return { path: `./${basename(manifest.imports[path as keyof typeof manifest.imports])}`, external: true };
        }
        late.add(path);
        return { path: `./packages/${path}.cjs`, external: true };
      });
    },
  };
}

/**
 * CommonJS, so that a package can be loaded at the moment when a run first needs it. The packages are built
 * in, because npm loses a package's dependencies when it installs that globally from a git URL.
 */
async function buildCommandLine(): Promise<string[]> {
  const late = new Set<string>();
  const own = await bundle({
    entryPoints: [
      ...ENTRIES.map((name) => ({ in: `src/cli/entries/${name}.ts`, out: name })),
      { in: "src/cli/entries/names.ts", out: "names" },
      { in: "src/lsp/server.ts", out: "lsp" },
    ],
    outdir: "dist",
    outExtension: { ".js": ".cjs" },
    format: "cjs",
    minify: true,
    define: { CSS_TOOL_VERSION: JSON.stringify(manifest.version), CSS_TOOL_BUILD: JSON.stringify(UNSTAMPED) },
    plugins: [deferChildProcess, leaveOutLatePackages(late)],
  });
  const packages = await bundle({
    entryPoints: [...late].map((name) => ({ in: createRequire(import.meta.url).resolve(name), out: name })),
    outdir: "dist/packages",
    outExtension: { ".js": ".cjs" },
    // Browserslist would tell users to update packages that are built in.
    define: { "process.env.BROWSERSLIST_IGNORE_OLD_DATA": '"1"' },
    plugins: [includeUsageData],
    format: "cjs",
    minify: true,
  });
  // editorconfig's parser looks for this beside itself.
  copyFileSync("node_modules/@one-ini/wasm/one_ini_bg.wasm", "dist/packages/one_ini_bg.wasm");
  return [...own, ...packages];
}

/** One module that needs nothing but Node, so that it still works inside somebody else's bundle. */
function buildLibrary(): Promise<string[]> {
  return bundle({ entryPoints: ["src/index.ts"], outfile: "dist/index.js", format: "esm", plugins: [importBuiltins] });
}

/** esbuild escapes all but those in patterns, and Node decodes and compiles a file faster if it is all ASCII. */
function escapeNonAscii(): void {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  for (const name of readdirSync("dist").filter((each) => each.endsWith(".cjs"))) {
    writeFileSync(`dist/${name}`, readFileSync(`dist/${name}`, "utf8").replace(/[^\0-\x7f]/g, escape));
  }
}

/** Gives the command line a digest of all that was built, by which `--cache` knows its own entries. */
function stampBuild(): void {
  const hash = createHash("sha256");
  for (const name of readdirSync("dist", { recursive: true, encoding: "utf8" }).sort()) {
    if (/\.(?:cjs|json)$/.test(name)) hash.update(readFileSync(`dist/${name}`));
  }
  const digest = hash.digest("base64url");
  for (const name of ENTRIES) {
    writeFileSync(`dist/${name}.cjs`, readFileSync(`dist/${name}.cjs`, "utf8").replaceAll(UNSTAMPED, digest));
  }
}

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
const vocabulary = buildVocabulary();
writeFileSync("dist/vocabulary.json", JSON.stringify(vocabulary));
writeFileSync("dist/support.json", JSON.stringify(buildSupport(vocabulary)));
writeFileSync("dist/words.json", JSON.stringify(buildWords(vocabulary)));
writeFileSync("dist/deprecations.json", JSON.stringify(buildDeprecations(vocabulary)));
writeFileSync("dist/elements.json", JSON.stringify(buildElements()));
const bundled = await Promise.all([buildCommandLine(), buildLibrary()]);
escapeNonAscii();
stampBuild();
const data = [...VOCABULARY_PACKAGES, ...ELEMENT_PACKAGES, WORDS_PACKAGE].map(
  (name) => `node_modules/${name}/package.json`,
);
writeFileSync("dist/LICENSES.md", licencesOf([...data, ...bundled.flat()]));

if (process.argv.includes("--types")) {
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.types.json"], {
    stdio: "inherit",
  });
}
