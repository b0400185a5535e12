import { expect, test } from "vitest";
import { displayWidth } from "../../src/text/width.js";
import { lacksTerminal, project } from "../support/cli.js";

const FILES = { "a.css": "#a {\n  .b { margin: 1in; color: red }\n}\n", "b.css": "b{}" };

test("a file alone is highlighted, a place is shown, and a slip is still a slip", () => {
  const { run } = project(FILES);
  expect(run("a.css")).toEqual(run("highlight a.css"));
  expect(run("ast a.css:2:3").out).toBe(run("ast --at 2:3 a.css").out);
  expect(run("a.css:2").out).toContain("selector .b  specificity 1,1,0  2:3\n");
  expect(run("fomt")).toMatchObject({ code: 2, err: expect.stringContaining("Did you mean fmt?") });
});

test("a file whose name looks like a place is that file", () => {
  expect(project({ "a.css:1:2": "a{}" }).run("ast a.css:1:2").out).toBe("a.css:1:2\n└─ rule a  1:1-1:3\n");
});

test("ast --pieces draws selectors and values, with what they come to", () => {
  expect(project(FILES).run("ast --pieces a.css").out).toBe(`a.css
└─ rule #a  1:1-3:1
   ├─ selector #a  specificity 1,0,0  1:1
   │  └─ compound #a  1:1
   │     └─ id #a  1:1
   └─ rule .b  2:3-2:32
      ├─ selector .b  specificity 1,1,0  2:3
      │  └─ compound .b  2:3
      │     └─ class .b  2:3
      ├─ decl margin: 1in  2:8-2:19
      │  └─ number 1in  96px  2:16
      └─ decl color: red  2:21-2:30
         └─ color red  #ff0000 rgb(255 0 0)  2:28
`);
});

test("ast --depth draws so many levels, and counts the statements that it leaves out", () => {
  const { run } = project(FILES);
  expect(run("ast --depth 1 a.css").out).toBe("a.css\n└─ rule #a  +1  1:1-3:1\n");
  expect(run("ast --depth 2 --pieces a.css").out).toBe(`a.css
└─ rule #a  1:1-3:1
   ├─ selector #a  specificity 1,0,0  1:1
   └─ rule .b  +2  2:3-2:32
`);
  expect(run("ast --depth 3 a.css")).toEqual(run("ast a.css"));
  expect(run("ast --depth 1 --json a.css")).toMatchObject({ code: 2, err: expect.stringContaining("--json") });
});

const HEAVY = `#${"字".repeat(20)} ${".menu:not(.is-open)".repeat(3)}`;
const FAR = {
  "a.css": `${HEAVY}{--${"long-".repeat(20)}:0}/*# sourceMappingURL=a.map */`,
  "a.map": JSON.stringify({ version: 3, sources: [`${"folder/".repeat(9)}_part.scss`], mappings: "AAAA" }),
};

test("stats gives a heavy selector its own rows, within 80 columns", () => {
  const lines = project(FAR).run("stats a.css").out.split("\n");
  const first = lines.findIndex((line) => line.startsWith("Heaviest"));
  expect(lines.slice(first, first + 3).map((line) => line.slice(13))).toEqual([
    `1,6,0  #${"字".repeat(20)}`,
    `       ${".menu:not(.is-open)".repeat(3)}`,
    expect.stringMatching(/^ {7}….*folder\/_part.scss:1:1, which is not there$/),
  ]);
  expect(lines.filter((line) => displayWidth(line) > 80)).toEqual([]);
});

test.skipIf(lacksTerminal).each(["stats", "ast"])("%s fits a narrow terminal", (command) => {
  const lines = project(FAR).screen(`${command} a.css`, 60);
  expect(lines.filter((line) => displayWidth(line) > 60)).toEqual([]);
  expect(lines.join()).toContain("_part.scss:1:1");
});

test("stats takes no part of a built name for a custom property", () => {
  const { out } = project({ "a.scss": "a { --b-#{$c}: var(--d-#{$e}) }" }).run("stats --json a.scss");
  expect(JSON.parse(out).customProperties).toEqual({ defined: 0, unused: [], undefined: [] });
});

test("stats counts a broken file as it was meant, and points to check", () => {
  const { out, err } = project().run("stats", { input: "a[b {\n  top: 0;\n}\nc {\n  top: 0;\n}\n" });
  expect([out, err]).toEqual([expect.stringContaining("2 rules"), expect.stringMatching(/1 mistake.*css-tool check/)]);
});

test("stats names a colour by its commonest spelling, and says how to see more", () => {
  const indexes = Array.from({ length: 60 }, (_, index) => `z-index:${1000 + index};`).join("");
  const input = `a{color:#0000;color:transparent;color:transparent;${indexes}}`;
  const [short, whole] = ["stats", "stats --all"].map((command) => project().run(command, { input }).out);
  expect(short).toMatch(/transparent ×3[^]*\+\d+ more[^]*pass --all/);
  expect(whole.match(/\b10\d\d\b/g)).toHaveLength(60);
  expect(whole.split("\n").filter((line) => line.length > 80 || line.includes("more"))).toEqual([]);
});

test.each(["stats", "ast"])("%s says when the encoding is a guess", (command) => {
  const input = Buffer.from('a{content:"é"}', "latin1");
  expect(project().run(command, { input }).err).toContain("read as Windows-1252");
});

test("highlight names each of several files, and gives one stylesheet for them all", () => {
  const { run } = project({ ...FILES, "<i>.css": "" });
  expect(run("highlight --color never b.css a.css").out).toBe(`==> b.css <==\nb{}\n\n==> a.css <==\n${FILES["a.css"]}`);
  const { out } = run("highlight --html .");
  expect([out.split("<style>").length - 1, out.split("<pre").length - 1]).toEqual([1, 3]);
  expect(out).toContain('<p class="css-tool-file">&lt;i&gt;.css</p>');
});
