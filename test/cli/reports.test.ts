import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { lacksTerminal, project } from "../support/cli.js";
import { blocks } from "../support/manual.js";
import { ROOT } from "../support/shared.js";

const MISTAKES = "a {\n  top: 0\n  colr: red;\n}\n";

test("pretty shows the cause, the place, a frame and the effect", () => {
  expect(project({ "a.css": MISTAKES }).run("check --rule unknown-property=off")).toMatchObject({
    code: 1,
    out: `error[missing-semicolon]: Missing ";" after the value of "top"
  a.css:2:9

  1 | a {
  2 |   top: 0
    |         ^
  3 |   colr: red;

  Browsers drop both "top" and "colr".

1 error in 1 file. 1 can be fixed with --fix.
`,
  });
});

test("a frame lines its mark up after tabs and wide characters, and crops a long line", () => {
  const frameOf = (input: string) => project().run("check", { input }).out.split("\n").slice(3, 5);
  expect(frameOf('\ta{content:"字😀";colr:red}')).toEqual([
    '  1 |     a{content:"字😀";colr:red}',
    `    | ${" ".repeat(21)}^^^^`,
  ]);
  const [line, marker] = frameOf(`${"a{top:0}".repeat(999)}b{colr:red}${"a{top:0}".repeat(999)}`);
  expect(line).toMatch(/^ {2}1 \| ….{90,100}…$/);
  expect(marker.indexOf("^^^^")).toBe(line.indexOf("colr"));
});

test("json is the documented document", () => {
  expect(JSON.parse(project({ "b/a.css": "a{colr:red}" }).run("check --format json").out)).toEqual({
    version: 1,
    files: 1,
    errors: 0,
    warnings: 1,
    diagnostics: [
      {
        file: "b/a.css",
        rule: "unknown-property",
        severity: "warning",
        message: 'Unknown property "colr"',
        hint: 'Did you mean "color"?',
        start: { line: 1, column: 3, offset: 2 },
        end: { line: 1, column: 7, offset: 6 },
        fixes: JSON.parse(blocks("docs/json.md", "json").find((block) => block.includes('"edits"'))),
      },
    ],
  });
});

test("compact is one line a finding", () => {
  expect(project({ "a.css": "a{colr:red}" }).run("check --format compact").out).toBe(
    'a.css:1:3: warning[unknown-property]: Unknown property "colr". Did you mean "color"?\n1 warning in 1 file.\n',
  );
});

test("github escapes its properties and its message", () => {
  const [line] = project({ "a,b:\n::error::c.css": "a{color:5%}" }).run("check --format github").out.split("\n");
  expect(line).toBe(
    '::warning file=a%2Cb%3A%0A%3A%3Aerror%3A%3Ac.css,line=1,col=9,endColumn=10,title=invalid-value::Invalid value "5%25" for "color". It takes a colour.',
  );
});

test("no file name starts a line as a command to GitHub would", () => {
  expect(project({ "::error::a.css": "a{colr:red}" }).run("check --format compact").out).toMatch(
    /^\.\/::error::a.css:1:3/,
  );
});

test("sarif fits the schema of 2.1.0, and leads with the original place", () => {
  const schema = JSON.parse(
    readFileSync(`${ROOT}/node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json`, "utf8"),
  );
  const validate = new Ajv({ strict: false, validateFormats: false, unicodeRegExp: false }).compile({
    ...schema,
    $schema: undefined,
    id: undefined,
  });
  const map = JSON.stringify({ version: 3, sources: ["my a.scss"], mappings: "AAIA" });
  const { run } = project({
    "a.css": "a{colr:red}/*# sourceMappingURL=a.map */",
    "a.map": map,
    "my a.scss": "\n\n\n\na{colr:red}",
    "b.css": MISTAKES,
  });
  const log = JSON.parse(run("check --format sarif").out);
  expect(validate(log), JSON.stringify(validate.errors)).toBe(true);
  expect(log.runs[0].results).toHaveLength(3);
  expect(log.runs[0].results[0].locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: "my%20a.scss" },
    region: { startLine: 5, startColumn: 3 },
  });
  expect(log.runs[0].results[0].fixes).toBeUndefined();
  expect(log.runs[0].results[2].fixes[0].artifactChanges).toEqual([
    {
      artifactLocation: { uri: "b.css" },
      replacements: [
        {
          deletedRegion: { startLine: 3, startColumn: 3, endLine: 3, endColumn: 7 },
          insertedContent: { text: "color" },
        },
      ],
    },
  ]);
});

test("warnings fail a run only past --max-warnings, or as errors", () => {
  const { run } = project({ "a.css": "a{colr:red}" });
  expect(
    ["", "--max-warnings 1", "--max-warnings 0", "--rule unknown-property=error"].map(
      (flags) => run(`check ${flags}`).code,
    ),
  ).toEqual([0, 0, 1, 1]);
});

test("sarif describes each rule, and its messages hold no placeholder and no link", () => {
  const [{ tool, results }] = JSON.parse(project({ "a.css": "a{color:[b](c)" }).run("check --format sarif").out).runs;
  for (const { fullDescription, help } of tool.driver.rules) {
    expect([fullDescription.text, help.text]).toEqual([expect.stringMatching(/\.$/), expect.stringContaining("off")]);
    expect(help.text.replace(/{{|}}/g, "")).not.toMatch(/[{}]/);
  }
  expect(results.map(({ message }) => message.text)).toEqual([
    expect.stringContaining('Missing "}}"'),
    expect.stringContaining('"\\[b\\](c)"'),
  ]);
});

test("--quiet reports errors alone, and --max-warnings still counts", () => {
  const { run } = project({ "a.css": MISTAKES, "b.css": "a{colr:red}" });
  expect(run("check --quiet --format compact").out).toMatch(/^a.css:2:9: error.*\n1 error in 2 files.\n$/);
  expect(run("check --quiet --max-warnings 0 b.css").code).toBe(1);
});

test("a cropped frame splits no character", () => {
  const family = "👩\u200d👩\u200d👧e\u0301🇩🇪字";
  const { out } = project().run("check", {
    input: `a{content:"${family.repeat(50)}";colr:red;content:"${family.repeat(50)}"}`,
  });
  const segments = [...new Intl.Segmenter().segment(out.split("\n")[3])].map(({ segment }) => segment);
  expect(new Set(segments.filter((segment) => /[^ -~…]/.test(segment)))).toEqual(
    new Set(["👩\u200d👩\u200d👧", "e\u0301", "🇩🇪", "字"]),
  );
});

test("pretty gives a finding that repeats in a file one frame, and a list of places", () => {
  const { out } = project({ "a.css": "a{colr:red}\nb{top:1pz}\nc{colr:red}\nd{colr:red}" }).run("check");
  expect(out.match(/^warning.*/gm)).toHaveLength(2);
  expect(out).toContain('"color"?\n\n  Also in 2 other places:\n    a.css:3:3\n    a.css:4:3\n\nwarning[unknown-unit]');
  expect(out).toMatch(/4 warnings in 1 file. 3 can be fixed with --fix.\n$/);
});

test.skipIf(lacksTerminal)("a frame fits a terminal of 80 columns", () => {
  const { screen } = project({ "a.css": `a { colr: red; ${"top: 0; ".repeat(20)}}` });
  expect(Math.max(...screen("check a.css").map(({ length }) => length))).toBe(80);
});
