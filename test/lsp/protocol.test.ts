import { once } from "node:events";
import { expect, test } from "vitest";
import { at, editor, span } from "../support/editor.js";

const OPTIONS = { tabSize: 2, insertSpaces: true };

test("requests are refused before initialize and after shutdown", async () => {
  const { connection, initialize, server } = await editor({}, null);
  const codeOf = (request: Promise<unknown>) => request.catch(({ code }) => code);
  expect(await codeOf(connection.sendRequest("workspace/symbol", { query: "" }))).toBe(-32002);
  expect(await initialize()).toMatchObject({ capabilities: { renameProvider: true } });
  expect(await codeOf(initialize())).toBe(-32600);
  await connection.sendRequest("shutdown");
  expect(await codeOf(connection.sendRequest("workspace/symbol", { query: "" }))).toBe(-32600);
  server.stdin.end();
  expect((await once(server, "exit"))[0]).toBe(0);
});

test("a document without a language does not end the server", async () => {
  const { connection, open } = await editor();
  await connection.sendNotification("textDocument/didOpen", {
    textDocument: { uri: "untitled:1", version: 1, text: "a" },
  });
  expect((await open("a.css", "a { tp: 0 }")).findings).toHaveLength(1);
});

test("a plain client gets flat symbols, fixes as commands, and as many folds as it takes", async () => {
  const { open, connection } = await editor({}, { textDocument: { foldingRange: { rangeLimit: 1 } } });
  const { ask, apply, uri } = await open("a.css", "a {\n  b {\n    colr: red;\n  }\n}");
  expect(await ask("documentSymbol")).toMatchObject([{ location: { uri } }, { name: "b", containerName: "a" }]);
  expect(await ask("foldingRange")).toHaveLength(1);
  const [command] = await ask("codeAction", { range: span(2, 4, 4), context: { diagnostics: [] } });
  let text;
  connection.onRequest("workspace/applyEdit", ({ edit }) => ({ applied: Boolean((text = apply(edit.changes[uri]))) }));
  await connection.sendRequest("workspace/executeCommand", command);
  expect(text).toContain("color: red");
});

test("source.fixAll.css-tool", async () => {
  const { ask } = await (await editor()).open("a.css", "a { colr: red }");
  const kindsFor = async (only: string) =>
    (await ask("codeAction", { range: span(0, 0, 0), context: { diagnostics: [], only: [only] } })).map(
      ({ kind }) => kind,
    );
  expect(await kindsFor("source.fixAll.css-tool")).toEqual(["source.fixAll.css-tool"]);
  expect(await kindsFor("source.fixAll.other")).toEqual([]);
});

test("a range is formatted alone, and never half of a string", async () => {
  const { ask, apply } = await (await editor()).open("a.css", "a{top:0}\nb {\ncontent:'c';\nleft:.5em}\n");
  const format = async (range) => apply(await ask("rangeFormatting", { range, options: OPTIONS }));
  expect(await format({ start: at(2, 0), end: at(3, 0) })).toBe('a{top:0}\nb {\n  content: "c";\nleft:.5em}\n');
  expect(await format(span(2, 0, 10))).toContain('\n  content: "c";\nleft');
  expect(await format(span(0, 0, 8))).toBe("a {\n  top: 0;\n}\nb {\ncontent:'c';\nleft:.5em}\n");
});
