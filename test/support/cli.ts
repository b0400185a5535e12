import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { ROOT } from "./shared.js";

export const BIN = join(ROOT, "bin/css-tool.js");
export const UNTIDY = "a{top:0}";
export const TIDY = "a {\n  top: 0;\n}\n";

export const ENV = {
  ...process.env,
  NO_COLOR: undefined,
  FORCE_COLOR: undefined,
  // A certificate bundle doubles the time that Node takes to start.
  NODE_EXTRA_CA_CERTS: undefined,
  GITHUB_WORKSPACE: undefined,
  GIT_CONFIG_GLOBAL: "/dev/null",
  XDG_CONFIG_HOME: "/nonexistent",
  TERM: "xterm",
  NODE: process.execPath,
  BIN,
};

/** A temporary folder with files in it, in which the real binary is run. */
export function project(files: Record<string, string | Buffer> = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "css-tool-test-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const path = (name: string) => join(root, name);
  const write = (name: string, content: string | Buffer) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);

  const spawn = (command: string, args: string[], { input = "" as string | Buffer, env = {}, cwd = "." } = {}) => {
    const result = spawnSync(command, args, {
      cwd: path(cwd),
      input,
      env: { ...ENV, ...env },
      maxBuffer: 2 ** 30,
      timeout: 300_000,
    });
    return {
      code: result.status,
      signal: result.signal,
      out: result.stdout.toString(),
      err: result.stderr.toString(),
      bytes: result.stdout,
    };
  };
  const run = (args: string | string[], options = {}) =>
    spawn(process.execPath, [BIN, ...(typeof args === "string" ? args.split(" ").filter(Boolean) : args)], options);
  /** Runs a line of shell in which `css-tool` is the binary. */
  const shell = (line: string, options = {}) =>
    spawn("bash", ["-c", `css-tool() { "$NODE" "$BIN" "$@"; }; ${line}`], options);
  return {
    root,
    path,
    write,
    spawn,
    run,
    shell,
    read: (name: string) => readFileSync(path(name), "utf8"),
    bytes: (name: string) => readFileSync(path(name)),
    /** Runs with a terminal for input and output. */
    terminal: (args: string) => spawn("script", ["-qec", `"$NODE" "$BIN" ${args}`, "/dev/null"]),
    /** The lines that a terminal of this width shows at the end, without colour. */
    screen: (args: string, columns = 80) =>
      spawn("script", ["-qec", `stty cols ${columns}; NO_COLOR=1 "$NODE" "$BIN" ${args}`, "/dev/null"])
        .out.split("\r\n")
        .map((line) => line.split("\x1b[K").at(-1)),
    /** The names that `fmt -l` prints. */
    listed: (...args: string[]) =>
      run(["fmt", "-l", ...args])
        .out.split("\n")
        .filter(Boolean),
    diagnostics: (args: string, options = {}) =>
      JSON.parse(run(`check --format json ${args}`, options).out).diagnostics,
  };
}

export const lacksTerminal = process.platform !== "linux" || spawnSync("script", ["--version"]).status !== 0;
