import { once } from "node:events";
import { expect, test } from "vitest";
import { TIDY, UNTIDY } from "../support/cli.js";
import { at, editor, span } from "../support/editor.js";
import { pageAllowing } from "../support/policies.js";

const codesOf = (findings) => findings.map(({ code }) => code);

test("findings follow the typing, in UTF-16 and with CRLF, and go when the document closes", async () => {
  const { open, connection, server } = await editor();
  const { findings, type, after, uri } = await open("my styles/ä.css", 'a {\r\n  content: "😀"; colr: red;\r\n}\r\n');
  expect(findings).toEqual([
    {
      range: span(1, 17, 21),
      severity: 2,
      source: "css-tool",
      code: "unknown-property",
      message: 'Unknown property "colr"\nDid you mean "color"?',
    },
  ]);
  expect(await type(span(1, 20, 20), "o")).toEqual([]);
  expect(await type(span(1, 22, 23), "")).toMatchObject([{ code: "missing-colon", severity: 1 }]);
  expect(await after("textDocument/didClose", { textDocument: { uri } })).toEqual([]);
  await connection.sendRequest("shutdown");
  connection.sendNotification("exit");
  expect((await once(server, "exit"))[0]).toBe(0);
});

test("every syntax, by extension or else by language", async () => {
  const { open } = await editor({ "css-tool.json": '{ "useTabs": true }' });
  expect((await open("a.scss", "// a\nb { tp: $c }")).findings).toMatchObject([{ range: span(1, 4, 6) }]);
  expect((await open("a.vue", "<p/>\n<style>b { tp: 0 }</style>", "vue")).findings).toMatchObject([
    { range: span(1, 11, 13) },
  ]);
  expect((await open("a.css", "\ufeffb { tp: 0 }")).findings).toMatchObject([{ range: span(0, 5, 7) }]);
  const untitled = await open("untitled:Untitled-1", "a{.b;}", "less");
  expect([untitled.findings, await untitled.format()]).toEqual([[], "a {\n\t.b;\n}\n"]);
});

test("quick fixes offer guesses too, and source.fixAll only what is safe", async () => {
  const { open } = await editor();
  const { ask, apply, uri } = await open("a.css", "a {\n  colr: red;\n  width: 10;\n  top 0;\n}\n");
  const actions = async (range, only?) =>
    (await ask("codeAction", { range, context: { diagnostics: [], only } })).map((action) => [
      action.kind,
      action.isPreferred,
      apply(action.edit.changes[uri]),
    ]);
  expect(await actions(span(1, 3, 3), ["quickfix"])).toEqual([
    ["quickfix", true, expect.stringContaining("color: red")],
  ]);
  expect((await actions(span(2, 0, 0)))[0]).toEqual(["quickfix", false, expect.stringContaining("10px")]);
  expect(await actions(span(0, 0, 0), ["source"])).toEqual([
    ["source.fixAll", undefined, "a {\n  color: red;\n  width: 10;\n  top: 0;\n}\n"],
  ]);
});

test("formatting edits only what changes, and keeps the line ends", async () => {
  const { open } = await editor();
  const { ask, format } = await open("a.css", "a {\r\n  top:.5em;\r\n  left: 0\r\n}\r\n");
  expect(await ask("formatting", { options: { tabSize: 2, insertSpaces: true } })).toEqual([
    { range: span(1, 6, 6), newText: " 0" },
    { range: span(2, 9, 9), newText: ";" },
  ]);
  expect(await format({ tabSize: 4, insertSpaces: false })).toBe("a {\r\n\ttop: 0.5em;\r\n\tleft: 0;\r\n}\r\n");
  expect(await (await open("b.css", "a{top:0")).format()).toBe("a{top:0");
});

test.each(["lf", "crlf", "cr"])("edits have the document's line ends where the project says %s", async (setting) => {
  const { open } = await editor({ ".editorconfig": `[*]\nend_of_line = ${setting}` });
  const texts = {
    css: ["a{1top:0}2/* b1c */2", "a {1  top: 0;2b {1}2"],
    html: ["<p>1<style>a{2top:0}1</style>2", "<style>1a {2  top: 0;2b {1}2</style>"],
  };
  const ends = ["\n", "\r\n", "\r"];
  let count = 0;
  for (const [own, other] of ends.flatMap((first) => ends.map((second) => [first, second]))) {
    for (const [language, patterns] of Object.entries(texts)) {
      const [untidy, unclosed] = await Promise.all(
        patterns.map((text) => open(`${count++}.${language}`, text.replaceAll("1", own).replaceAll("2", other))),
      );
      const range = { start: at(0, 0), end: at(9, 0) };
      const actions = await unclosed.ask("codeAction", { range, context: { diagnostics: [] } });
      const formatting = await untidy.ask("formatting", { options: { tabSize: 2, insertSpaces: true } });
      for (const edits of [formatting, ...actions.map(({ edit }) => edit.changes[unclosed.uri])]) {
        expect(new Set(edits.flatMap(({ newText }) => newText.match(/\r\n?|\n/g) ?? []))).toEqual(new Set([own]));
      }
      expect(actions).not.toEqual([]);
      const lines = untidy.apply(formatting).split(/\r\n?|\n/);
      expect(lines).toHaveLength(7 - Number(language === "css"));
    }
  }
  expect(await (await open("one-line.css", UNTIDY)).format()).toBe(TIDY);
});

test("a block that is allowed by its hash gets no edit, and one note", async () => {
  const { open, heard } = await editor();
  const page = pageAllowing("a{colr:red}");
  const { findings, format, ask } = await open("a.html", page, "html");
  expect([codesOf(findings), await format(), await format()]).toEqual([["unknown-property"], page, page]);
  expect(await ask("codeAction", { range: findings[0].range, context: { diagnostics: [] } })).toEqual([]);
  expect(heard).toEqual([expect.stringMatching(/^Line 2: .* by its hash/)]);
});

test("the project's settings win over the editor's, and changes to them are picked up", async () => {
  const watching = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
  const { open, write, heard } = await editor({ ".editorconfig": "[*]\nindent_size = 3" }, watching);
  const { findings, format, after } = await open("a.css", "a{tp:0}");
  const tabs = { tabSize: 8, insertSpaces: false };
  expect([codesOf(findings), await format(tabs)]).toEqual([["unknown-property"], "a {\n   tp: 0;\n}\n"]);
  write(".editorconfig", "[*]\nindent_size = 1");
  write("css-tool.json", '{ "rules": { "unknown-property": "off" } }');
  expect(await after("workspace/didChangeWatchedFiles", { changes: [] })).toEqual([]);
  expect(await format(tabs)).toBe("a {\n tp: 0;\n}\n");
  write("css-tool.json", "{");
  expect(await after("workspace/didChangeWatchedFiles", { changes: [] })).toMatchObject([
    { message: expect.stringContaining("css-tool.json: Not valid JSON") },
  ]);
  expect(heard).toEqual(["workspace/didChangeWatchedFiles"]);
});

test("settings that only running code would give format nothing, and say so", async () => {
  const { open, heard } = await editor({ "prettier.config.js": "export default make();" });
  expect(await (await open("a.css", UNTIDY)).format()).toBe(UNTIDY);
  expect(heard).toEqual([expect.stringContaining("cannot be known without running code")]);
});

test("ignored files are left alone", async () => {
  const { open } = await editor({
    ".gitignore": "dist/",
    ".prettierignore": "b.css",
    "css-tool.json": '{ "ignore": ["c.css"] }',
  });
  const outcome = async (name: string) => {
    const { findings, format } = await open(name, "a{tp:0}");
    return [findings.length, (await format()) !== "a{tp:0}"];
  };
  expect(await Promise.all(["dist/a.css", "b.css", "c.css", "d.css"].map(outcome))).toEqual([
    [0, false],
    [1, false],
    [0, false],
    [1, true],
  ]);
});

test("hover, symbols, folds and swatches", async () => {
  const { open } = await editor();
  const { ask } = await open(
    "a.vue",
    "<style>\n#a {\n  .b:is(c) {\n    gap: 12pt;\n    --d: tomato\n  }\n}\n</style>",
    "vue",
  );
  const hover = async (line: number, character: number) =>
    (await ask("hover", { position: at(line, character) }))?.contents.value;
  expect([await hover(2, 8), await hover(3, 10), await hover(4, 10), await hover(3, 5), await hover(0, 2)]).toEqual([
    "specificity 1,1,1",
    "16px",
    "#ff6347 rgb(255 99 71)",
    expect.stringMatching(/^Chrome has gap from \d+, Edge from \d+, Firefox from \d+ and Safari from [\d.]+$/),
    undefined,
  ]);
  expect(await ask("documentSymbol")).toMatchObject([
    {
      name: "#a",
      range: { start: at(1, 0), end: at(6, 1) },
      children: [{ name: ".b:is(c)", children: [{ name: "--d" }] }],
    },
  ]);
  expect(await ask("foldingRange")).toEqual([
    { startLine: 1, endLine: 5 },
    { startLine: 2, endLine: 4 },
  ]);
  const [{ color, range }] = await ask("documentColor");
  expect(range).toEqual(span(4, 9, 15));
  expect((await ask("colorPresentation", { color, range })).map(({ label }) => label)).toEqual([
    "#ff6347",
    "rgb(255 99 71)",
    "hsl(9.1 100% 63.9%)",
  ]);
});

test("a document that is broken, too deep or too large does not end the server", async () => {
  const { open } = await editor();
  const broken = await open("a.css", "a[b {\n  top: 0;\n}\nc {\n}");
  expect((await broken.ask("documentSymbol")).map(({ range }) => range.start.line)).toEqual([0, 3]);
  for (const [text, limit] of [
    ["a{".repeat(600), "512 levels"],
    [" ".repeat(17 * 2 ** 20), "16 MiB"],
  ]) {
    const { findings, ask } = await open(`${limit}.css`, text);
    expect(findings).toMatchObject([{ message: expect.stringContaining(limit) }]);
    expect([await ask("documentSymbol"), await ask("hover", { position: at(0, 0) })]).toEqual([null, null]);
  }
  expect(await (await open("b.css", UNTIDY)).format()).toBe(TIDY);
});
