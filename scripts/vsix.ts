// Packages the extension for VS Code, with what is in dist/ built into it.
import { execFileSync, execSync } from "node:child_process";
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { licencesOf } from "./licences.js";
import extension from "../editors/vscode/package.json" with { type: "json" };
import manifest from "../package.json" with { type: "json" };

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const SOURCE = "editors/vscode";
const TOOLS = `${SOURCE}/tools`;
const STAGE = ".cache/vsix";
const LIBRARY = ["dist/index.js", "dist/types"].map((path) => resolve(path));

async function stageClient(): Promise<void> {
  const { metafile } = await build({
    entryPoints: [`${SOURCE}/src/extension.ts`],
    outfile: join(STAGE, extension.main),
    bundle: true,
    external: ["vscode"],
    platform: "node",
    target: "node20",
    minify: true,
    metafile: true,
    logLevel: "warning",
  });
  writeFileSync(`${STAGE}/LICENSES.md`, licencesOf(Object.keys(metafile.inputs)));
  // `files` tells vsce that all of the stage is meant.
  writeFileSync(`${STAGE}/package.json`, JSON.stringify({ ...extension, version: manifest.version, files: ["**"] }));
  cpSync(`${SOURCE}/README.md`, `${STAGE}/README.md`);
  cpSync("LICENSE", `${STAGE}/LICENSE`);
}

/** Laid out as the npm package is, so that the client starts either in the same way. */
function stageServer(): void {
  const filter = (path: string): boolean => !LIBRARY.includes(resolve(path));
  for (const folder of ["bin", "dist"]) {
    cpSync(folder, `${STAGE}/server/${folder}`, { recursive: true, filter });
  }
}

function pack(vsix: string): void {
  execSync("npm install --silent --ignore-scripts --no-package-lock --no-bin-links", { cwd: TOOLS, stdio: "inherit" });
  const vsce = resolve(TOOLS, "node_modules/@vscode/vsce/vsce");
  const args = ["package", "--no-dependencies", "--allow-missing-repository", "--out", resolve(vsix)];
  execFileSync(process.execPath, [vsce, ...args], { cwd: STAGE, stdio: ["ignore", "ignore", "inherit"] });
}

rmSync(STAGE, { recursive: true, force: true });
await stageClient();
stageServer();
const vsix = `css-tool-${manifest.version}.vsix`;
pack(vsix);
console.log(vsix);
