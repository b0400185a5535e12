import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { posix, win32 } from "node:path";
import { pathToFileURL } from "node:url";
import { SourceMapConsumer, SourceMapGenerator } from "source-map-js";
import { describe, expect, test } from "vitest";
import { check } from "../../src/index.js";
import { localPath } from "../../src/source/map/local-path.js";
import { project } from "../support/cli.js";
import { lacksShared, SHARED } from "../support/shared.js";

test("without an earlier map, fmt --source-map maps to the text as it was", () => {
  const { run, read } = project({ "a b.css": "é{top:0}" });
  run(["fmt", "-w", "--source-map", "a b.css"]);
  expect(read("a b.css")).toBe("é {\n  top: 0;\n}\n\n/*# sourceMappingURL=a%20b.css.map */\n");
  expect(JSON.parse(read("a b.css.map"))).toMatchObject({
    sources: ["a%20b.css"],
    sourcesContent: ["é{top:0}"],
    mappings: "AAAA;EAAE",
  });
});

test("fmt --source-map does not overwrite a map that it cannot read", () => {
  const { run, read } = project({ "a.css": "a{}/*# sourceMappingURL=a.css.map */", "a.css.map": "{" });
  expect(run("fmt -w --source-map").code).toBe(2);
  expect([read("a.css").length, read("a.css.map")]).toEqual([36, "{"]);
});

const MAP = { version: 3, sources: ["a.scss"], mappings: "AAEA" };
const naming = (url: string) => `a{colr:red}\n/*# sourceMappingURL=${url} */`;

describe("forms of map", () => {
  const json = JSON.stringify(MAP);
  test.each([
    `data:application/json;base64,${btoa(json)}`,
    `data:application/json;charset=UTF8;base64,${btoa(json)}`,
    `data:application/json;charset=utf-8,${encodeURIComponent(json)}`,
  ])("%s", (url) => {
    expect(check(naming(url))[0].original).toMatchObject({ file: "a.scss", line: 3, column: 1 });
  });

  test.each([
    [{ sourceRoot: "src" }, "src/a.scss"],
    [{ sources: ["webpack://app/./src/a.scss?1f"] }, "src/a.scss"],
    [{ sources: ["webpack:///src/a.scss"] }, "src/a.scss"],
    [{ sources: [pathToFileURL("b c.scss").href] }, "b c.scss"],
    [{ sources: ["https://a.example/a.scss"] }, "https://a.example/a.scss"],
    [
      {
        sections: [
          { offset: { line: 0, column: 0 }, map: { ...MAP, sources: ["b"] } },
          { offset: { line: 0, column: 2 }, map: MAP },
        ],
      },
      "a.scss",
    ],
  ])("%j", (fields, file) => {
    expect(check("a{colr:red}", { map: { ...MAP, ...fields } })[0].original).toMatchObject({
      file,
      line: 3,
      column: 1,
    });
  });

  test("the column is refined only where the original text agrees", () => {
    const columnWith = (line: string) =>
      check("a{colr:red}", { map: { ...MAP, sourcesContent: [`\n\n${line}`] } })[0].original?.column;
    expect([columnWith("a {  colr: red }"), columnWith("&-b { colr: red }")]).toEqual([6, 1]);
  });

  test("a later rule that the map does not cover gets no place", () => {
    expect(check("a{}\nb{colr:red}", { map: MAP })[0].original).toBeUndefined();
  });
});

describe("a map that cannot be used is named, and the finding stands", () => {
  test.each([
    ["gone.map", "does not exist"],
    ["broken.map", "is not valid JSON"],
    ["far.map", "points outside the stylesheet"],
    ["short.map", "points outside its source"],
    ["secret.txt", "is not a .map file"],
    ["../outside.map", "lies outside"],
    ["link.map", "lies outside"],
    ["https://a.example/a.map", "is not a local file"],
  ])("%s", (url, reason) => {
    const { path, run } = project({
      "in/a.css": naming(url),
      "in/broken.map": "SECRET{",
      "in/far.map": JSON.stringify({ ...MAP, mappings: ";;;;;;AAAA" }),
      "in/short.map": JSON.stringify({ ...MAP, sourcesContent: [""] }),
      "in/secret.txt": "SECRET",
      "outside.map": JSON.stringify(MAP),
    });
    symlinkSync(path("outside.map"), path("in/link.map"));
    const { out } = run("check --format compact", { cwd: "in" });
    expect(out).toMatch(/^a.css:1:3: warning\[unknown-property\]/);
    expect(out).toContain(`The source map "${url}" ${reason}`);
    expect(out).not.toContain("SECRET");
  });

  test("but not in a file without findings", () => {
    expect(check("a{}/*# sourceMappingURL=gone.map */")).toEqual([]);
  });
});

test("a source that is no stylesheet, or lies outside, is never shown", () => {
  for (const source of [".env", "../b.scss"]) {
    const { run } = project({
      "in/a.css": naming("a.map"),
      "in/a.map": JSON.stringify({ ...MAP, sources: [source] }),
      [`in/${source}`]: "\n\nSECRET",
    });
    expect(run("check", { cwd: "in" }).out).toMatch(/:3:1 \(a.css:1:3\)\n\n {2}1 \| a\{colr/);
  }
});

test.each([
  "\\\\host\\share\\a.map",
  "//host/share/a.map",
  "/\\host/share/a.map",
  "%5C%5Chost%5Cshare%5Ca.map",
  "\\\\?\\UNC\\host\\share\\a.map",
  "\\??\\UNC\\host\\share\\a.map",
  "file://host/share/a.map",
  "file://localhost.example/share/a.map",
  "file:////host/share/a.map",
  "file:///%2Fhost/share/a.map",
])("%s names no local file, by its text alone", (url) => {
  expect([localPath(url, "C:\\app", win32), localPath(url, "/app", posix)]).toEqual([undefined, undefined]);
});

test("local URLs name the same file on Windows however they are spelt", () => {
  const urls = [
    "a%20b.map",
    ".\\a b.map",
    "C:\\app\\a b.map",
    "file:///C:/app/a%20b.map",
    "file://localhost/C:/app/a b.map",
  ];
  expect(urls.map((url) => localPath(url, "C:\\app", win32))).toEqual(urls.map(() => "C:\\app\\a b.map"));
});

test("a source that is not there is said to be so, and tools are sent to the CSS", () => {
  const { run, diagnostics } = project({ "a.css": naming("a.map"), "a.map": JSON.stringify(MAP), "b/a.scss": "b{}" });
  expect(diagnostics(".")[0].original).toEqual({ file: "a.scss", line: 3, column: 1, missing: true });
  expect(run("check --format github").out).toMatch(/file=a.css,line=1,col=3.*\(from a.scss:3:1, which is not there\)/);
});

test("where nothing tells how a map counts columns, it gives no place that depends on that", () => {
  const map = new SourceMapGenerator();
  // In bytes the second mapping is at `b`, and in units at `c`.
  for (const column of [0, 19]) {
    map.addMapping({ generated: { line: 1, column }, source: "a.css", original: { line: column + 1, column: 0 } });
  }
  const lines = check('a{b:"日本語日"}b{tp: 0}c{}', { map: map.toString() });
  expect(lines.map(({ original }) => original?.line)).toEqual([1, undefined]);
});

test("source-map-js reads the map that fmt writes, with a pragma inserted too", () => {
  const typed = `/* é */${"a{top:0}".repeat(40)}\n\nb,c{left:0}`;
  const { run, read } = project({ "a.css": typed });
  run("fmt -w --source-map --insert-pragma");
  const lines = [read("a.css"), typed].map((text) => text.split("\n"));
  const pairs: string[] = [];
  new SourceMapConsumer(JSON.parse(read("a.css.map"))).eachMapping((at) =>
    pairs.push(lines[0][at.generatedLine - 1][at.generatedColumn] + lines[1][at.originalLine - 1][at.originalColumn]),
  );
  expect(pairs.join("")).toBe(`${"aatt".repeat(40)}bbccll`);
});

test.skipIf(lacksShared)("no map of the TC39 suite hides a finding", () => {
  const folder = `${SHARED}/suites/source-map-tests/resources`;
  for (const name of readdirSync(folder)) {
    expect(
      check("a{colr:red}", { map: readFileSync(`${folder}/${name}`, "utf8") }).map(({ rule }) => rule),
      name,
    ).toContain("unknown-property");
  }
});

test("columns that leave out the end of a comment are counted from after it", () => {
  const css = "a{top:0}b{colr:red}";
  const map = new SourceMapGenerator();
  for (const [index, column] of [0, 2, 8, 10].entries()) {
    map.addMapping({ generated: { line: 2, column }, source: "a.css", original: { line: index + 1, column: 0 } });
  }
  const lineOf = (text: string) => check(text, { map: map.toString() })[0].original?.line;
  expect([`\n${css}`, `/*!\n long ago */${css}`, `\n/*! added later */${css}`].map(lineOf)).toEqual([4, 4, 4]);
});

test.skipIf(lacksShared)("minified Bootstrap leads each property to the same line as Bootstrap itself", () => {
  const { run } = project();
  const [minified, expanded] = ["bootstrap.min.css", "bootstrap.css"].map((name) => {
    const places: string[] = [];
    JSON.parse(run(["ast", "--json", "--shallow", `${SHARED}/corpus/bootstrap-5.3.9/css/${name}`]).out, (_, node) => {
      if (node?.type === "decl") {
        places.push(`${node.prop} ${node.source.original?.file}:${node.source.original?.line}`);
      }
      return node;
    });
    return places;
  });
  expect(minified).toEqual(expanded);
  expect(minified).toContainEqual(expect.stringMatching(/^max-width .*_image.scss:12$/));
  expect(minified.filter((place) => place.includes("undefined"))).toEqual([]);
});

test.each([
  ["a source index of a billion", { mappings: "Aggggg8BAA" }, 'has damaged "mappings"'],
  ["a name that is not listed", { mappings: "AAAAC", names: ["a"] }, 'has damaged "mappings"'],
  ["a number without an end", { mappings: "AAAg" }, 'has damaged "mappings"'],
  ["an endless segment", { mappings: "A".repeat(20_000) }, 'has damaged "mappings"'],
  ["equal mappings in a row", { mappings: "AAAA,".repeat(200) }, "more than 100 mappings for one place"],
  ["equal mappings by turns", { mappings: "CAAA,DAAA,".repeat(200) }, "more than 100 mappings for one place"],
  ["too many mappings", { mappings: "A;".repeat(1_000_001) }, "is past the limit of 1,000,000 mappings"],
])("a map with %s earns a warning, and the finding stands", (_, fields, reason) => {
  expect(check("a{colr:red}", { map: { ...MAP, ...fields } })).toMatchObject([
    { rule: "unknown-property" },
    { rule: "source-map", message: expect.stringContaining(reason) },
  ]);
});

test("a map is the same whether its file was formatted here or on a thread", () => {
  const maps = ["0", "1"].map((workers) => {
    const { run, read } = project({ "a.css": "a{top:0}", "b.css": "b,c{top:0}", "c.css": "c{left:0}" });
    run("fmt -w --source-map", { env: { CSS_TOOL_WORKERS: workers } });
    return ["a", "b", "c"].map((name) => JSON.parse(read(`${name}.css.map`)).mappings);
  });
  expect(maps).toEqual(Array(2).fill(["AAAA;EAAE", "AAAA;AAAE;EAAE", "AAAA;EAAE"]));
});
