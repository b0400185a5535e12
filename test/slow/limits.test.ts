import { truncateSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { lacksTerminal, project, TIDY } from "../support/cli.js";

const MANY = 100_000;
const nested = (open: string, inside: string, close: string, depth: number) =>
  open.repeat(depth) + inside + close.repeat(depth);

test("past 128 MiB or 512 levels there is a refusal that names the limit", () => {
  const { run, path, shell } = project({ "large.css": "", "deep.css": nested("a{", "", "}", 513) });
  truncateSync(path("large.css"), 128 * 2 ** 20 + 1);
  expect(run("fmt large.css")).toMatchObject({ code: 2, err: expect.stringContaining("limit of 128 MiB") });
  expect(shell("cat large.css | css-tool fmt")).toMatchObject({
    code: 2,
    err: expect.stringContaining("limit of 128 MiB"),
  });
  expect(run("check deep.css")).toMatchObject({ code: 2, err: expect.stringContaining("limit of 512 levels") });
});

// Work that grew with the square of any of these would not end. bench/ measures how it does grow.
test.each([
  ["blocks 512 deep", nested("a{", "", "}", 512)],
  [
    "functions 512 deep",
    `a{width:${nested("calc(", "1px", ")", 511)};color:${nested("color-mix(in lab,red,", "red", ")", 511)}}`,
  ],
  ["selectors and queries 512 deep", `${nested(":not(", "a", ")", 512)}{}@media ${nested("(", "color", ")", 512)}{}`],
  ["one line of megabytes", "a{top:0;b:hover{}}".repeat(MANY)],
  ["a data URL of 20 MB", `a{background:url(data:image/png;base64,${"A".repeat(20e6)})}`],
  ["100,000 selectors in a list", `${"a,".repeat(MANY)}a{}`],
])("%s", (_, css) => {
  const { shell } = project({ "a.css": css });
  for (const command of ["fmt", "check", "ast --json --shallow", "highlight", "stats"]) {
    expect(shell(`css-tool ${command} a.css > /dev/null`), command).toMatchObject({ code: 0, err: "" });
  }
});

test.skipIf(lacksTerminal).each([
  ["blocks 512 deep", nested("a,b{top:0;", "", "}", 512)],
  ["a data URL of 20 MB", `a{top:url(data:image/png;base64,${"A".repeat(20e6)})}`],
  ["20,000 selectors of 20,000 declarations", `${"a,".repeat(MANY / 5)}a{${"top:0;".repeat(MANY / 5)}}`],
  ["20,000 selectors of 20,000 at-rules", `${"a,".repeat(MANY / 5)}a{${"@media print{top:0}".repeat(MANY / 5)}}`],
])("find lists %s", (_, css) => {
  const { screen } = project({ "a.css": css });
  for (const flag of ["", "--block"]) {
    expect(screen(`find --property top ${flag} a.css`).at(-2), flag).toMatch(/^\d+ match/);
  }
});

test.each([
  ["scss", "maps 512 deep", `$a:${nested("(a:", "1", ")", 512)};`],
  [
    "scss",
    "interpolations 512 deep",
    `$a:${nested("(", nested("#{", "1", "}", 160), ")", 511)};$b:${nested("#{", "1", "}", 511)};`,
  ],
  ["scss", "a map of 100,000 items", `$a:(${"a:#{$b}, // c\n".repeat(MANY)});`],
  ["scss", "a sum of 100,000 terms", `@if ${"$a+1 and ".repeat(MANY / 4)}$a{b{top:${"$a+".repeat(MANY)}1}}`],
  ["less", "100,000 calls and comments", `a{${".b(1); // c\n".repeat(MANY)}}`],
])("%s: %s", (syntax, _, text) => {
  const { shell } = project({ [`a.${syntax}`]: text });
  for (const command of ["fmt", "check", "ast --json --shallow", "highlight", "stats"]) {
    expect(shell(`css-tool ${command} a.${syntax} > /dev/null`), command).toMatchObject({ code: 0, err: "" });
  }
});

test.each([
  ["html", "20,000 blocks on one line", "<p><style>a{top:0}</style>".repeat(MANY / 5)],
  ["html", "100,000 open elements", `${"<div><svg>".repeat(MANY / 2)}<style>a{}</style>`],
  ["vue", "100,000 open interpolations", `<style>a{}</style><template>${"{{ <a ".repeat(MANY)}</template>`],
  ["svelte", "100,000 open expressions", `<style>a{}</style>${"<a b={`${".repeat(MANY)}`],
  ["astro", "100,000 open expressions", `<style>a{}</style>${"{<a>/[".repeat(MANY)}`],
])("%s: %s", (syntax, _, text) => {
  const { shell } = project({ [`a.${syntax}`]: text });
  for (const command of ["fmt", "check", "ast --json --shallow", "highlight", "stats"]) {
    const { code, err } = shell(`timeout 30 "$NODE" "$BIN" ${command} a.${syntax} > /dev/null`);
    expect({ code, err }, command).toEqual({ code: 0, err: "" });
  }
});

test.each([
  "{% comment %}",
  "{{!-- ",
  "{#a ",
  "{*a ",
  "@* ",
  "<c:a b",
  "@if(( @endif ",
  "{% if a %}top:0{% else %}",
  "{% if a %}b:{% endif %}",
  "<style>{% else %}",
])("fmt and check end on 50,000 times %j in a template", (piece) => {
  const { shell } = project({ "a.html": `<style>a{${`${piece};`.repeat(MANY / 2)}}*}</style>` });
  for (const command of ["fmt", "check --format compact"]) {
    const { code, err } = shell(`timeout 60 "$NODE" "$BIN" ${command} a.html > /dev/null`);
    expect(code <= 1 || err.includes("past the limit"), `${command}: ${code} ${err}`).toBe(true);
  }
});

test.each(["#{", '"#{', "url(#{", "#{/*", "domain(#{)"])("check ends on 20,000 times %j in SCSS", (opener) => {
  const { shell } = project({ "a.scss": `a{b:${opener.repeat(MANY / 5)}}` });
  expect(shell('timeout 60 "$NODE" "$BIN" check --format compact a.scss').code).toBe(1);
});

test.each(["a{top:0 left:0}", "a{top:0}}\n", "a{top:url(x;}", 'a{content:"x;\n}\n'])(
  "100,000 times %j are as many errors",
  (css) => {
    const { out } = project({ "a.css": css.repeat(MANY) }).shell("css-tool check --format compact | tail -n 1");
    expect(out).toEqual(expect.stringContaining(`${MANY} errors in 1 file.`));
  },
);

test.skipIf(lacksTerminal)("a run of more than a second shows its progress, on a terminal only", () => {
  const { shell } = project({ "b.css": TIDY });
  const slowly = (command: string) => shell(`rm -f a.css; mkfifo a.css; (sleep 1.5; echo 'a{}' > a.css) & ${command}`);
  expect(slowly(`script -qec '"$NODE" "$BIN" check a.css b.css' /dev/null`).out).toContain("1 of 2 files");
  expect(slowly("css-tool check a.css b.css").err).toBe("");
});

test.each([
  ["a comment line full of /*", `/* ${"a /* ".repeat(4 * MANY)}; /* b */`],
  ["spaces in a value", `a{top:0${" ".repeat(20 * MANY)}1px \\9 a}`],
])("check ends on %s", (_, css) => {
  expect(project({ "a.css": css }).shell('timeout 60 "$NODE" "$BIN" check a.css').code).toBe(0);
});

describe("in a heap of 256 MB", () => {
  const env = { NODE_OPTIONS: "--max-old-space-size=256" };

  test("a selector list of 2 MB is refused at a stated limit, and many below it are streamed", () => {
    const { shell } = project({
      "one.css": `${"a,".repeat(1e6)}a{}`,
      "many.css": `@layer{${`${"a,".repeat(MANY)}a{}`.repeat(6)}}`,
    });
    for (const command of ["ast --json", "check", "stats"]) {
      expect(shell(`css-tool ${command} one.css`, { env })).toMatchObject({
        code: 2,
        err: "error: one.css: The statement on line 1 is past the limit of 250,000 tokens\n",
      });
    }
    expect(shell("css-tool ast --json many.css > /dev/null", { env })).toMatchObject({ code: 0, err: "" });
  });

  const rules = (count: number) => `${".a-name{margin:0;color:red}".repeat(count)}b{colr:red}`;

  test("20 MB get a diff that applies, but no map, as it would be past the limit", () => {
    const { shell, read } = project({ "a.css": rules(750_000), "b.css": rules(750_000) });
    expect(shell("css-tool fmt --diff a.css | git apply && css-tool fmt --check a.css", { env }).code).toBe(0);
    expect(shell("css-tool fmt -w --source-map b.css", { env })).toMatchObject({
      code: 2,
      err: "error: b.css: Not written: its source map would be past the limit of 1,000,000 mappings\n",
    });
    expect(read("b.css") === rules(750_000)).toBe(true);
  });

  test("a map just within the limit is written, and read back", () => {
    const css = rules(333_000);
    const { run, diagnostics } = project({ "a.css": css });
    expect(run("fmt -w --source-map a.css", { env }).code).toBe(0);
    expect(diagnostics("a.css", { env })).toMatchObject([{ original: { line: 1, column: css.length - 8 } }]);
  });

  const map = (fields: object) => ({ version: 3, sources: ["a.scss"], mappings: "", ...fields });
  const LIMIT = "past the limit of 1,000,000 mappings";
  test.each([
    ["10 million mappings", () => map({ mappings: "CAAC,".repeat(1e7) }), LIMIT],
    ["2 million sources", () => map({ sources: Array(2e6).fill(null) }), LIMIT],
    ["2 million names", () => map({ names: Array(2e6).fill(0) }), LIMIT],
    ["many small sections", () => map({ sections: Array(MANY).fill(section("CAAC,".repeat(20))) }), LIMIT],
    ["900,000 equal mappings", () => map({ mappings: "AAAA,".repeat(9e5) }), "for one place"],
    ["as many equal ones as may be", () => map({ mappings: `C${"AAA,A".repeat(99)}AAA,`.repeat(9000) }), "outside"],
    ["a source index that climbs", () => map({ mappings: "Cg/BAA,".repeat(9e5) }), "damaged"],
    ["a segment of 50 MB", () => map({ mappings: "A".repeat(5e7) }), "damaged"],
    ["50 million empty lines", () => map({ mappings: `${";".repeat(5e7)}AAAA` }), "outside"],
  ])("a map of %s earns a warning, and the finding stands", (_, build, reason) => {
    const { diagnostics } = project({ "a.css": "a{colr:red}", "a.map": JSON.stringify(build()) });
    expect(diagnostics("--map a.map a.css", { env })).toMatchObject([
      { rule: "unknown-property" },
      { rule: "source-map", message: expect.stringContaining(reason) },
    ]);
  });

  function section(mappings: string) {
    return { offset: { line: 0, column: 0 }, map: map({ mappings }) };
  }
});

test.skipIf(process.platform !== "linux")("extended attributes outlive --write only in a file with a hard link", () => {
  const { shell } = project({ "a.css": "a{}", "b.css": "a{}" });
  const script =
    "setfattr -n user.note -v kept a.css b.css && ln b.css twin && css-tool fmt -w >&2 && getfattr -d a.css b.css";
  expect(shell(script).out.trim()).toBe('# file: b.css\nuser.note="kept"');
});

const numbered = (write: (index: number) => string) =>
  Array.from({ length: MANY }, (_, index) => write(index)).join("");

test.each([
  ["duplicate-selector", "a{top:0}".repeat(MANY), MANY - 1],
  ["duplicate-selector", `${numbered((index) => `a${index},`)}a{}`.repeat(2), 1],
  ["empty-block", numbered((index) => `.a${index}{}`), MANY],
  ["unknown-element", "lable{top:0}".repeat(MANY), MANY],
  ["unknown-element", numbered((index) => `name${index}{top:0}`), 0],
  ["deprecated", `a{${"grid-gap:0;".repeat(MANY)}}`, MANY],
])("%s on a huge stylesheet, %#", (rule, css, count) => {
  expect(project({ "a.css": css }).diagnostics(`--rule ${rule}=warn a.css`)).toHaveLength(count);
});
