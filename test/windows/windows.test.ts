// Node for Windows, under Wine. The tests share one machine, so they are in one file.
import { describe, expect, test } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { TIDY, UNTIDY } from "../support/cli.js";
import { windows } from "../support/windows.js";

const MISSPELT = "a{colr:red}";
const WITH_TABS = "a {\n\ttop: 0;\n}\n";

const naming = (map: string, css = MISSPELT) => `${css}/*# sourceMappingURL=${map} */`;
const mapOf = (source: string, text = MISSPELT) =>
  JSON.stringify({ version: 3, sources: [source], sourcesContent: [text], mappings: "AAAA,EAAE" });
const lines = (text: string) => text.split("\n").filter(Boolean);

describe("one path in other spellings", () => {
  test.each([
    ["C:\\ng", "c:\\ng\\Src"],
    ["c:\\NG", "C:\\ng\\src"],
    ["C:\\ng", "\\\\?\\C:\\ng\\Src"],
    ["C:\\ng", "c:/NG/src/*.css"],
    ["\\\\host\\share\\ng", "\\\\HOST\\Share\\ng\\Src"],
    ["\\\\host\\share\\ng", "\\\\?\\UNC\\host\\share\\ng\\src\\*.css"],
  ])("outside a repository, from %s, %s has its files and its .gitignore", (cwd, argument) => {
    const root = cwd.includes("host") ? "//host/share/ng" : "C:/ng";
    const { run } = windows({
      [`${root}/.gitignore`]: "/Src/b.css",
      [`${root}/Src/a.css`]: UNTIDY,
      [`${root}/Src/b.css`]: UNTIDY,
    });
    expect(run(`fmt -l ${argument}`, { cwd })).toEqual({ code: 1, out: "Src/a.css\n", err: "" });
  });

  test("patterns in settings fit a file that is named in another case", () => {
    const { run, read } = windows({
      "C:/ng/css-tool.json": '{ "ignore": ["Vendor/"] }',
      "C:/ng/.editorconfig": "[Src/*.css]\nindent_style = tab",
      "C:/ng/Vendor/a.css": UNTIDY,
      "C:/ng/Src/b.css": UNTIDY,
    });
    expect(run("fmt -w vendor\\A.css c:\\NG\\SRC\\b.css").code).toBe(0);
    expect([read("C:/ng/Vendor/a.css"), read("C:/ng/Src/b.css")]).toEqual([UNTIDY, WITH_TABS]);
    expect(run("fmt --stdin-filepath c:\\ng\\src\\new.css", { input: UNTIDY }).out).toBe(WITH_TABS);
  });

  test("a package is not looked for above the working folder", () => {
    const { run } = windows({ "D:/node_modules/img/a.png": "", "D:/ng/a.css": "a{background:url(img/a.png)}" });
    expect(run("check --all-rules D:\\ng\\a.css", { cwd: "d:\\NG" }).out).toContain("missing-file");
  });

  test("a stylesheet names its own map, and the map its source, in any case", () => {
    const { run, read } = windows({
      "C:/ng/App.css": naming("app.CSS.map"),
      "C:/ng/App.css.map": mapOf("parts/a.less"),
      "C:/ng/less/Parts/A.less": MISSPELT,
    });
    expect(run("check --format compact \\\\?\\C:\\ng\\App.css").out).toMatch(/^less\/Parts\/A.less:1:3/);
    expect(run("fmt -w --source-map App.css").code).toBe(0);
    expect(JSON.parse(read("C:/ng/App.css.map")).sources).toEqual(["less/Parts/A.less"]);
  });
});

describe("other drives and shares", () => {
  const FILES = { "D:/é #1/a.css": MISSPELT, "//host/share/b.css": MISSPELT, "//host/other/c.css": MISSPELT };
  const ALL = "d:\\ \\\\host\\share \\\\host\\other\\c.css";

  test("are named in full, as no relative path leads there", () => {
    expect(lines(windows(FILES).run(`fmt -l ${ALL}`, { cwd: "\\\\host\\share" }).out)).toEqual([
      "D:/é #1/a.css",
      "b.css",
      "//host/other/c.css",
    ]);
  });

  test("are file URLs in SARIF", () => {
    const [{ results }] = JSON.parse(windows(FILES).run(`check --format sarif ${ALL}`).out).runs;
    const urls = ["file:///D:/%C3%A9%20%231/a.css", "file://host/share/b.css", "file://host/other/c.css"];
    expect(results.map(({ locations }) => locations[0].physicalLocation.artifactLocation.uri)).toEqual(urls);
    expect(results.map(({ fixes }) => fixes[0].artifactChanges[0].artifactLocation.uri)).toEqual(urls);
  });

  test("are file URLs in a map that is written", () => {
    const { run, read } = windows({
      "C:/ng/a.css": naming("a.css.map"),
      "C:/ng/a.css.map": mapOf("file:///D:/my%20src/a.scss"),
    });
    expect(run("fmt -w --source-map a.css").code).toBe(0);
    expect(JSON.parse(read("C:/ng/a.css.map")).sources).toEqual(["file:///D:/my%20src/a.scss"]);
  });

  test("a map leads to a source on its own share, and to no other", () => {
    const { run } = windows({
      "//host/share/a.css": naming("a.map"),
      "//host/share/a.map": mapOf("file://host/share/a.scss"),
      "//host/share/a.scss": MISSPELT,
      "//host/share/b.css": naming("b.map"),
      "//host/share/b.map": mapOf("file://host/other/my%20b.scss"),
    });
    const [{ results }] = JSON.parse(run("check --format sarif .", { cwd: "\\\\host\\share" }).out).runs;
    expect(results.map(({ locations }) => locations[0].physicalLocation.artifactLocation.uri)).toEqual([
      "a.scss",
      "file://host/other/my%20b.scss",
    ]);
  });

  test("a glob on a share that is not there finds nothing on the drive", () => {
    const { run } = windows({ "D:/host/gone/a.css": UNTIDY });
    expect(run("fmt -l \\\\host\\gone\\*.css", { cwd: "D:\\" })).toMatchObject({ code: 2, out: "" });
  });

  test("the cache keeps their entries through other runs, and one for each file", () => {
    const { run, read } = windows({ ...FILES, "C:/ng/Src/d.css": MISSPELT });
    for (const paths of [`${ALL} Src`, "c:\\NG\\src\\D.css --rule legacy-hack=off"]) {
      run(`check --cache-location cache.json ${paths}`);
    }
    expect(Object.keys(JSON.parse(read("C:/ng/cache.json")).entries.check).sort()).toEqual([
      "//host/other/c.css",
      "//host/share/b.css",
      "D:/é #1/a.css",
      "Src/d.css",
    ]);
  });
});

describe("the language server", () => {
  test.each([
    ["//host/share/ng", "file://host/share/ng", "file://host/share/ng/Src/a.css"],
    ["//host/share/ng", "file://host/share/ng", "file://///host/share/ng/Src/a.css"],
    ["C:/ng", "file:///C:/ng", "file:///c%3A/NG/src/a.css"],
  ])("has the settings of %s, open as %s, for %s", (root, rootUri, uri) => {
    const { ask } = windows({ [`${root}/.editorconfig`]: "[Src/*]\nindent_style = tab", [`${root}/Src/a.css`]: "" });
    const edits = ask(rootUri, uri, UNTIDY, "formatting", { options: { tabSize: 2, insertSpaces: true } });
    expect(TextDocument.applyEdits(TextDocument.create(uri, "css", 1, UNTIDY), edits)).toBe(WITH_TABS);
  });
});

describe("a file that another program holds", () => {
  const A = "C:/ng/a.css";

  /** Runs `action` just before each call of a function of `fs`. */
  const before = (name: string, action: string) =>
    `{ const real = fs.${name}; fs.${name} = (...args) => { ${action}; return real(...args); }; }`;

  /** Shuts everyone out of a.css, and lets go once css-tool has been refused, after doing `action`. */
  const LOCK = 'lock = fs.openSync("a.css", 0x10000000 /* UV_FS_O_EXLOCK */);';
  const untilRefused = (action = "") => `let lock; const open = fs.openSync;
    fs.openSync = (...args) => {
      try { return open(...args); } catch (error) { if (error.code === "EBUSY") { fs.closeSync(lock); ${action} } throw error; }
    };`;

  test.each([
    ["fmt -w", UNTIDY, TIDY],
    ["fmt -w", "a     {     top:     0     }", TIDY],
    ["check --fix", "a{colr:red}", "a{color:red}"],
  ])("open is rewritten by %s: %s", (command, css, written) => {
    const { run, read, list } = windows({ [A]: css });
    expect(run(`${command} a.css`, { open: [A] }).code).toBe(0);
    expect([read(A), list("C:/ng")]).toEqual([written, ["a.css"]]);
  });

  test("open is rewritten with its map", () => {
    const { run, read, list } = windows({ [A]: naming("a.css.map"), [`${A}.map`]: mapOf("a.scss") });
    expect(run("fmt -w --source-map a.css", { open: [A, `${A}.map`] }).code).toBe(0);
    expect([JSON.parse(read(`${A}.map`)).file, list("C:/ng")]).toEqual(["a.css", ["a.css", "a.css.map"]]);
  });

  test("open is brought up to date if it is the cache", () => {
    const { run, read, list } = windows({ [A]: MISSPELT, "C:/ng/cache.json": "" });
    expect(run("check --cache-location cache.json a.css", { open: ["C:/ng/cache.json"] }).err).toBe("");
    expect([read("C:/ng/cache.json"), list("C:/ng")]).toEqual([
      expect.stringContaining("colr"),
      ["a.css", "cache.json"],
    ]);
  });

  test.each([
    ["read", LOCK],
    ["written", before("fchmodSync", LOCK)],
  ])("locked for a moment is waited for, and then %s", (_, lock) => {
    const { run, read, list } = windows({ [A]: UNTIDY });
    expect(run("fmt -w a.css", { prelude: untilRefused() + lock }).code).toBe(0);
    expect([read(A), list("C:/ng")]).toEqual([TIDY, ["a.css"]]);
  });

  test("locked while it is saved keeps what was saved", () => {
    const { run, read, list } = windows({ [A]: UNTIDY });
    const prelude = untilRefused('fs.writeFileSync("a.css", "b{}")') + before("renameSync", LOCK);
    expect(run("fmt -w a.css", { prelude }).err).toContain("it was edited after css-tool read it");
    expect([read(A), list("C:/ng")]).toEqual(["b{}", ["a.css"]]);
  });

  test("locked for good is left whole with the reason, and the others are written", () => {
    const { run, read, list } = windows({ [A]: UNTIDY, "C:/ng/b.css": UNTIDY });
    expect(run("fmt -w .", { readLocked: "C:\\ng\\a.css" })).toMatchObject({
      code: 2,
      err: expect.stringContaining("a.css: Not written: another program has locked it"),
    });
    expect([read(A), read("C:/ng/b.css"), list("C:/ng")]).toEqual([UNTIDY, TIDY, ["a.css", "b.css"]]);
  });

  test("locked for good, as a map, leaves its stylesheet as it was", () => {
    const files = { [A]: naming("a.css.map"), [`${A}.map`]: mapOf("a.scss") };
    const { run, read, list } = windows(files);
    expect(run("fmt -w --source-map a.css", { readLocked: "C:\\ng\\a.css.map" }).err).toContain(
      "Not written: a.css.map: another program has locked it",
    );
    expect(list("C:/ng").map((name) => read(`C:/ng/${name}`))).toEqual(Object.values(files));
  });

  test("open, that cannot be cut short, is put back", () => {
    const css = "a     {     top:     0     }";
    const { run, read, list } = windows({ [A]: css });
    const prelude = before("ftruncateSync", 'throw new Error("it is mapped")');
    expect(run("fmt -w a.css", { open: [A], prelude }).err).toContain("Not written: it is mapped");
    expect([read(A), list("C:/ng")]).toEqual([css, ["a.css"]]);
  });

  test("open, that cannot be put back either, has its whole text beside it", () => {
    const { run, read, list } = windows({ [A]: UNTIDY });
    const fail = 'throw new Error("the share has gone")';
    const prelude = before("writeSync", `if (args[4] === 0) ${fail}`) + before("ftruncateSync", fail);
    const { err } = run("fmt -w a.css", { open: [A], prelude });
    const [copy] = list("C:/ng");
    expect(err).toContain(`Written only in part: the share has gone. The whole text is beside it, in ${copy}`);
    expect(read(`C:/ng/${copy}`)).toBe(TIDY);
  });
});
