import { describe, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { COMMANDS } from "../../src/cli/arguments/commands.js";
import { lacksTerminal, project, TIDY, UNTIDY } from "../support/cli.js";

const FILES = { "a.css": UNTIDY, plain: UNTIDY, "v.css": "a{--version:-V;--help:-1px}", "c.json": '{"tabWidth":3}' };
const run = (args: string | string[]) => project(FILES).run(args, { input: UNTIDY });

test.each([
  "-V",
  "-V fmt",
  "--version check a.css",
  "-Vh",
  "check -V",
  "fmt -lV",
  "fmt a.css --version",
  "fmt --nope -V",
  "fmt --tab-width x -V",
  "a.css -V",
  "--color never -V",
  "lsp -V",
])("%s prints the version", (args) => {
  expect(run(args)).toMatchObject({ code: 0, out: `${manifest.version}\n`, err: "" });
});

test.each([
  ["help", "<command>"],
  ["help --help", "<command>"],
  ["-h fmt", "<command>"],
  ["nope --help", "<command>"],
  ["help fmt", "fmt"],
  ["help fmt --write", "fmt"],
  ["help -- fmt", "fmt"],
  ["fmt -wh", "fmt"],
  ["fmt --nope --help", "fmt"],
  ["fmt --tab-width x --help", "fmt"],
  ["fmt --help --tab-width", "fmt"],
  ["a.css --help", "highlight"],
])("%s prints the help of %s", (args, topic) => {
  expect(run(args)).toMatchObject({ code: 0, out: expect.stringContaining(`Usage: css-tool ${topic} `), err: "" });
});

test.each([
  ["fmt --tab-width=3 a.css", "a {\n   top"],
  ["fmt --tab-width 8 a.css --tab-width 1", "a {\n top"],
  ["fmt --use-tabs --no-use-tabs", TIDY],
  ["fmt --no-use-tabs --use-tabs", "\ttop"],
  ["fmt --config c.json --no-config", TIDY],
  ["fmt --no-config --config c.json", "a {\n   top"],
  ["fmt --stdin-filepath --help", TIDY],
  ["fmt --", TIDY],
  ["find --property --version v.css", "--version:-V"],
  ["find --property --help v.css", "--help:-1px"],
  ["find --value -V v.css", "--version:-V"],
  ["find --value -1px v.css", "--help:-1px"],
  ["a.css:1:3 --json", '"position":{"line":1,"column":3'],
  ["plain --color never", UNTIDY],
  ["--color never -- a.css", UNTIDY],
  ["--color=never", UNTIDY],
])("%s prints %j", (args, text) => {
  expect(run(args)).toMatchObject({ code: 0, out: expect.stringContaining(text), err: "" });
});

test("short options combine, and -- ends the options", () => {
  const { run, read } = project({ "-a.css": UNTIDY });
  expect(run("fmt -wl -- -a.css")).toMatchObject({ code: 1, out: "-a.css\n" });
  expect(read("-a.css")).toBe(TIDY);
});

test.each([
  ["frmt", "unknown command 'frmt' (Did you mean fmt?)"],
  ["help frmt", "unknown command 'frmt' (Did you mean fmt?)"],
  ["constructor", "unknown command 'constructor' (See css-tool --help)"],
  ["--nope", "unknown option '--nope' (See css-tool --help)"],
  ["fmt --nope", "unknown option '--nope' (See css-tool fmt --help)"],
  ["fmt --wirte", "(Did you mean --write?)"],
  ["fmt -check a.css", "unknown option '-check' (Did you mean --check?)"],
  ["fmt -write a.css", "unknown option '-write' (Did you mean --write?)"],
  ["fmt --write=yes", "'--write' takes no value"],
  ["fmt --tab-width x", "whole number"],
  ["fmt --tab-width x -- -V", "whole number"],
  ["fmt --source-map", "needs --write"],
  ["fmt --write -", "standard input cannot be rewritten"],
  ["check --rule unknown-propery=off", 'Did you mean "unknown-property"?'],
  ["check --format", "argument missing"],
  ["check --format xml", "pretty, compact, json, github, sarif, gitlab, junit"],
  ["check --format --help", "pretty, compact, json, github, sarif, gitlab, junit"],
  ["check --map a.map --no-source-map", "cannot be used with"],
  ["ast --at 9:1", "There is no line 9"],
  ["--color never fmt", 'Put "fmt" first'],
  ["-- fmt", 'Put "fmt" first'],
  ["fmt --\x1b[2J\nx", "unknown option '--\\x1b[2J\\x0ax'"],
  ["fmt --color \x1b[2J\nx", "argument '\\x1b[2J\\x0ax' is invalid"],
])("%j is bad usage, told in one line", (args, message) => {
  const { code, out, err } = run(args);
  expect([code, out, err]).toEqual([2, "", expect.stringMatching(/^error: .*\n$/)]);
  expect(err).toContain(message);
});

describe("the help", () => {
  test.each(["", ...Object.keys(COMMANDS)])("of %j fits 80 columns, and ends with examples", (command) => {
    const { out } = run(`${command} --help`);
    expect(out).toMatch(new RegExp(`\\n\\nExamples:\\n(?:  css-tool ${command}.*\\n)+$`));
    expect(out.split("\n").filter((line) => line.length > 80)).toEqual([]);
  });

  test("is what no command and no input earn", () => {
    expect(project().run("")).toEqual(run("--help"));
  });

  test.skipIf(lacksTerminal)("wraps its options to a narrow terminal", () => {
    const { out } = project().spawn("script", ["-qec", 'stty cols 60; "$NODE" "$BIN" tokens --help', "/dev/null"]);
    const [options] = out.split("Examples:");
    expect(options).toContain("--stdin-filepath");
    expect(options.split("\r\n").filter((line) => line.length > 60)).toEqual([]);
  });
});
