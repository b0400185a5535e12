import { Ajv } from "ajv";
import { describe, expect, test } from "vitest";
import { validateXML } from "xmllint-wasm";
import { project } from "../support/cli.js";
import { page } from "../support/manual.js";

const MISTAKES = "a {\n  top: 0\n  colr: red;\n}\n";

const MAPPED = {
  ".git/HEAD": "",
  "web/a.css": "a{colr:red}/*# sourceMappingURL=a.map */",
  "web/a.map": JSON.stringify({ version: 3, sources: ["a.scss"], mappings: "AAIA" }),
  "web/a.scss": "\n\n\n\na{colr:red}",
};

const ODD_NAME = "<a b='c'>&amp;\"\x01\n\uffff😀.css";
const ODD_TEXT = 'a { top: "]]></failure>&lt;\x08\ufffe😀" }';

describe("gitlab", () => {
  const validate = new Ajv().compile(JSON.parse(page("test/support/schemas/code-quality.json")));
  const issuesOf = (files: Record<string, string>, args = ".", options = {}) => {
    const issues = JSON.parse(project(files).run(`check --format gitlab ${args}`, options).out);
    expect(validate(issues) || validate.errors).toBe(true);
    return issues;
  };
  const fingerprintsOf = (css: string) => issuesOf({ "a.css": css }).map(({ fingerprint }) => fingerprint);

  test("gives the rule, the weight and the line", () => {
    expect(issuesOf({ "a.css": MISTAKES })).toMatchObject([
      { check_name: "missing-semicolon", severity: "major", location: { path: "a.css", lines: { begin: 2 } } },
      { description: 'Unknown property "colr". Did you mean "color"?', severity: "minor" },
    ]);
  });

  test("names the original file, from the root of the repository", () => {
    expect(issuesOf(MAPPED, ".", { cwd: "web" })).toMatchObject([
      {
        description: expect.stringContaining("(web/a.css:1:3)"),
        location: { path: "web/a.scss", lines: { begin: 5 } },
      },
    ]);
  });

  test("fingerprints differ for the same mistake, in one file and in two", () => {
    const css = "a {\n  colr: red;\n  colr: red;\n}\n";
    expect(new Set(issuesOf({ "a.css": css, "b.css": css }).map(({ fingerprint }) => fingerprint)).size).toBe(4);
  });

  test("fingerprints survive lines above, other indentation and other line ends", () => {
    const before = fingerprintsOf(MISTAKES);
    expect(before).toHaveLength(2);
    expect(fingerprintsOf(`/* new */\n${MISTAKES}`.replaceAll("  ", "\t").replaceAll("\n", "\r\n"))).toEqual(before);
    expect(fingerprintsOf(`b { colr: blue }\n${MISTAKES}`).slice(1)).toEqual(before);
  });

  test("text stays text", () => {
    expect(issuesOf({ [ODD_NAME]: ODD_TEXT })).toMatchObject([
      { description: expect.stringContaining("]]></failure>&lt;\\x08\ufffe😀"), location: { path: ODD_NAME } },
    ]);
  });

  test.each([".", "gone.css"])("a run that reads nothing in %s gives an empty list", (path) => {
    expect(issuesOf({}, path)).toEqual([]);
  });
});

describe("junit", () => {
  const reportOf = async (files: Record<string, string>, args = ".", options = {}) => {
    const { out } = project(files).run(`check --format junit ${args}`, options);
    const { valid, rawOutput } = await validateXML({ xml: out, schema: page("test/support/schemas/junit.xsd") });
    expect(valid, rawOutput).toBe(true);
    return out;
  };

  test("a finding is a failed test, and a clean file one that passes", async () => {
    expect(await reportOf({ "a.css": "a { colr: red }", "b.css": "" })).toBe(`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="css-tool" tests="2" failures="1" errors="0">
  <testsuite name="a.css" tests="1" failures="1" errors="0">
    <testcase classname="a.css" name="unknown-property at 1:5">
      <failure type="warning" message="Unknown property &quot;colr&quot;">a.css:1:5: Unknown property &quot;colr&quot;. Did you mean &quot;color&quot;?</failure>
    </testcase>
  </testsuite>
  <testsuite name="b.css" tests="1" failures="0" errors="0">
    <testcase classname="b.css" name="no problems"/>
  </testsuite>
</testsuites>
`);
  });

  test("--quiet leaves the warnings out of the counts", async () => {
    expect(await reportOf({ "a.css": MISTAKES }, "--quiet .")).toContain('name="css-tool" tests="1" failures="1"');
  });

  test("leads with the original place, from the root of the repository", async () => {
    expect(await reportOf(MAPPED, ".", { cwd: "web" })).toMatch(/>web\/a.scss:5:3: .* \(web\/a.css:1:3\)</);
  });

  test("markup stays text, and what XML forbids is spelt out", async () => {
    const report = await reportOf({ [ODD_NAME]: ODD_TEXT });
    expect(report).toContain(`name="&lt;a b='c'&gt;&amp;amp;&quot;\\x01\\x0a\\uffff😀.css"`);
    expect(report).toContain("]]&gt;&lt;/failure&gt;&amp;lt;\\x08\\ufffe😀");
  });

  test("so is half a character in a name that a map gives", async () => {
    const map = JSON.stringify({ version: 3, sources: ["webpack://\ud800.scss"], mappings: "AAAA" });
    expect(await reportOf({ ...MAPPED, "web/a.map": map })).toMatch(/(?:\\ud800|\ufffd)\.scss/);
  });

  test.each([".", "gone.css"])("a run that reads nothing in %s gives a whole document", async (path) => {
    expect(await reportOf({}, path)).toContain('tests="0"');
  });
});
