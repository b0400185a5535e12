// The machine that `wine.ts` made, with the drives C: and D:, and shares that are folders of its own.
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { BIN, ENV } from "./cli.js";
import { ROOT } from "./shared.js";
import { NODE_EXE } from "./wine.js";

export interface Job {
  cwd?: string;
  input?: string;
  /** Standard input stays open until this has been printed. */
  endsAfter?: string;
  /** Files that another process has open, as a watcher written for Node would. */
  open?: string[];
  /** A file that another process lets others read, but not write. */
  readLocked?: string;
  /** JavaScript to run first in css-tool's own process, with `fs` at hand. */
  prelude?: string;
}

const inPrefix = (name: string) => join(process.env.WINEPREFIX, name);

/** Takes `C:/ng/…`, `D:/…` or `//host/share/…`. */
const onLinux = (path: string) =>
  inPrefix(path.replace(/^(\w):/, (_, drive) => `drive_${drive.toLowerCase()}`).replace(/^\/\//, "dosdevices/unc/"));

const onWindows = (path: string) => `Z:${path}`;

/** The machine with these files on it, for one test. */
export function windows(files: Record<string, string>) {
  const made = [onLinux("C:/ng"), onLinux("D:"), onLinux("//host")];
  for (const folder of made) mkdirSync(folder, { recursive: true });
  symlinkSync(onLinux("D:"), inPrefix("dosdevices/d:"));
  onTestFinished(() => [inPrefix("dosdevices/d:"), ...made].forEach((path) => rmSync(path, { recursive: true })));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(onLinux(path)), { recursive: true });
    writeFileSync(onLinux(path), text);
  }
  return {
    run,
    ask,
    read: (path: string) => readFileSync(onLinux(path), "utf8"),
    list: (folder: string) => readdirSync(onLinux(folder)),
  };
}

function run(line: string, { cwd = "C:\\ng", input = "", open = [], prelude = "", ...job }: Job = {}) {
  const [jobFile, preludeFile] = [inPrefix("job.json"), inPrefix("prelude.cjs")];
  // Wine starts no process on a share, but lets one go there.
  writeFileSync(preludeFile, `const fs = require("fs"); process.chdir(${JSON.stringify(cwd)}); ${prelude}`);
  const args = ["-r", onWindows(preludeFile), onWindows(BIN), ...line.split(" ")];
  writeFileSync(jobFile, JSON.stringify({ args, input, open, ...job }));
  const driver = join(ROOT, "test/windows/tools/driver.cjs");
  const { status } = spawnSync("wine", [NODE_EXE, onWindows(driver), onWindows(jobFile)], {
    env: ENV,
    stdio: "ignore",
    timeout: 300_000,
  });
  if (status !== 0) throw new Error(`The driver ended with ${status} under Wine`);
  return JSON.parse(readFileSync(jobFile, "utf8")) as { code: number; out: string; err: string };
}

/** Opens a document in the language server, and gives its answer to one request. */
function ask(rootUri: string, uri: string, text: string, method: string, params: object) {
  const messages = [
    { id: "first", method: "initialize", params: { processId: null, rootUri, capabilities: {} } },
    { method: "textDocument/didOpen", params: { textDocument: { uri, languageId: "css", version: 1, text } } },
    { id: "last", method: `textDocument/${method}`, params: { textDocument: { uri }, ...params } },
  ];
  const input = messages
    .map((message) => JSON.stringify({ jsonrpc: "2.0", ...message }))
    .map((json) => `Content-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}`)
    .join("");
  const { out } = run("lsp", { input, endsAfter: '"id":"last"' });
  return JSON.parse(out.split(/Content-Length: \d+/).find((json) => json.includes('"id":"last"'))).result;
}
