import { rmSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { at, editor, span } from "../support/editor.js";

const FILES = {
  "styles/_theme.scss":
    "$blue: #00f;\n$brand: $blue !default;\n@mixin card($size: 1px) { top: $size }\n@function half($a) { @return $a }",
  "tokens.css": ":root { --gap: 4px }\n@keyframes spin {}",
  "kit.less": "@ink: navy;\n.rounded(@r) { top: @r }\n.plain { top: 0 }",
  "logo.png": "",
};
const CARD =
  "<style lang='scss'>\n@use 'styles/theme';\na { color: theme.$brand; top: var(--gap); background: url(logo.png) }\n</style>";
const PATIENCE = { timeout: 20_000 };

const placesOf = (locations) =>
  locations.map(({ uri, range }) => `${uri.split("/").at(-1)}:${range.start.line}:${range.start.character}`);

test("definition, references, highlights, links, symbols and hover, across syntaxes", async () => {
  const { open, connection } = await editor(FILES);
  const { ask } = await open("Card.vue", CARD, "vue");
  expect(placesOf(await ask("definition", { position: at(2, 19) }))).toEqual(["_theme.scss:1:1"]);
  expect(placesOf(await ask("definition", { position: at(1, 9) }))).toEqual(["_theme.scss:0:0"]);
  const references = (includeDeclaration: boolean) =>
    ask("references", { position: at(2, 36), context: { includeDeclaration } });
  expect(placesOf(await references(true))).toEqual(["Card.vue:2:34", "tokens.css:0:8"]);
  expect(placesOf(await references(false))).toEqual(["Card.vue:2:34"]);
  expect(await ask("documentHighlight", { position: at(2, 19) })).toEqual([{ range: span(2, 18, 23), kind: 2 }]);
  expect((await ask("documentLink")).map(({ target }) => target.split("/").at(-1))).toEqual([
    "_theme.scss",
    "logo.png",
  ]);
  expect((await ask("hover", { position: at(2, 19) })).contents).toEqual({
    kind: "plaintext",
    value: "$brand: $blue !default\n/* #0000ff rgb(0 0 255), in styles/_theme.scss */",
  });
  const symbols = await connection.sendRequest("workspace/symbol", { query: "rd" });
  expect(symbols.map(({ name }) => name)).toEqual(["card", ".rounded", "$brand"]);
});

test("a rename goes by unsaved text, and a refusal gives its reason", async () => {
  const { open } = await editor(FILES, { workspace: { workspaceEdit: { documentChanges: true } } });
  const theme = await open("styles/_theme.scss", "\n\n$brand: red;", "scss");
  const { ask, apply } = await open("Card.vue", CARD, "vue");
  expect(await ask("prepareRename", { position: at(2, 19) })).toEqual({ range: span(2, 18, 23), placeholder: "brand" });
  const { documentChanges } = await ask("rename", { position: at(2, 19), newName: "$accent" });
  expect(documentChanges.map(({ textDocument }) => textDocument.version)).toEqual([1, 1]);
  expect(apply(documentChanges[0].edits)).toContain("theme.$accent;");
  expect(theme.apply(documentChanges[1].edits)).toBe("\n\n$accent: red;");
  await expect(ask("rename", { position: at(2, 19), newName: "_own" })).rejects.toThrow("would be private");
});

test("findings follow other documents, and the disk", async () => {
  const { open, connection, write, path } = await editor({
    "css-tool.json": '{ "rules": { "undefined-custom-property": "warn" } }',
  });
  const { latestMessages } = await open("a.css", "a { top: var(--a) }");
  const expectFindings = (count: number) => vi.waitFor(() => expect(latestMessages()).toHaveLength(count), PATIENCE);
  const tellOfDisk = () => connection.sendNotification("workspace/didChangeWatchedFiles", { changes: [] });
  await expectFindings(1);
  write("b.css", "b { --a: 0 }");
  await tellOfDisk().then(() => expectFindings(0));
  rmSync(path("b.css"));
  await tellOfDisk().then(() => expectFindings(1));
  const unsaved = await open("untitled:1", "b { --a: 0 }");
  await expectFindings(0);
  await unsaved.after("textDocument/didClose", { textDocument: { uri: unsaved.uri } });
  await expectFindings(1);
});

describe("completion", () => {
  const USE = "@use 'styles/theme'; ";

  test("offers what fits at the cursor", async () => {
    const { open } = await editor(FILES);
    const cases: [language: string, typed: string, label: string, completed: string, absent?: string][] = [
      ["scss", `${USE}a { color: theme.$br`, "$brand", `${USE}a { color: theme.$brand`, "$blue"],
      ["scss", `${USE}a { top: theme.`, "half", `${USE}a { top: theme.half`, "card"],
      ["scss", `${USE}a { @include theme.c`, "card", `${USE}a { @include theme.card`],
      ["scss", `${USE}@mixin m($own) { content: "#{$`, "$own", `${USE}@mixin m($own) { content: "#{$own`, "$size"],
      ["scss", "a { @in", "@include", "a { @include"],
      ["less", "@import 'kit'; a { color: @", "@ink", "@import 'kit'; a { color: @ink", "@r"],
      ["less", "@import 'kit'; a { .", ".rounded", "@import 'kit'; a { .rounded", ".plain"],
      ["css", "a { top: var(--", "--gap", "a { top: var(--gap", "auto"],
      ["css", "a { animation: s", "spin", "a { animation: spin"],
      ["css", "a { top: 0; disp", "display", "a { top: 0; display: ", "block"],
      ["css", "a { display: ", "flex", "a { display: flex", "red"],
      ["css", "a { background: linear-gradient(to ", "left", "a { background: linear-gradient(to left", "cover"],
      ["css", "@font-face { ", "src", "@font-face { src: ", "display"],
      ["css", "@media (prefers-color-scheme: ", "dark", "@media (prefers-color-scheme: dark"],
      ["css", "a { b:ho", ":hover", "a { b:hover"],
      ["css", "a::", "::before", "a::before", ":hover"],
      ["html", "<style>a { colo", "color", "<style>a { color: "],
    ];
    for (const [index, [language, typed, label, completed, absent]] of cases.entries()) {
      const tail = language === "html" ? "</style>" : "";
      const { ask, apply } = await open(`${index}.${language}`, typed + tail, language);
      await ask("references", { position: at(0, 0) });
      const { items } = await ask("completion", { position: at(0, typed.length) });
      const item = items.find((each) => each.label === label);
      expect(item && apply([item.textEdit]), typed).toBe(completed + tail);
      expect(
        items.map((each) => each.label),
        typed,
      ).not.toContain(absent);
    }
  });

  test("gives a name's value and colour, and nothing in a comment or a string", async () => {
    const text = `${USE}a { color: theme.$bra; content: "a" } // a {`;
    const { ask } = await (await editor(FILES)).open("a.scss", text, "scss");
    await ask("references", { position: at(0, 0) });
    const itemsAt = async (offset: number) => (await ask("completion", { position: at(0, offset) })).items;
    expect(await itemsAt(text.indexOf("; content"))).toMatchObject([{ detail: "$blue", documentation: "#0000ff" }]);
    expect([await itemsAt(text.indexOf('" }')), await itemsAt(text.length)]).toEqual([[], []]);
  });
});
