// A client of the language server that speaks to the real binary over its pipes.
import { spawn } from "node:child_process";
import { pathToFileURL } from "node:url";
import { onTestFinished } from "vitest";
import { createMessageConnection } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { BIN, ENV, project } from "./cli.js";

export const at = (line: number, character: number) => ({ line, character });
export const span = (line: number, from: number, to: number) => ({ start: at(line, from), end: at(line, to) });

const CAPABILITIES = {
  textDocument: {
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
  },
};

/** With `capabilities` null, the server is left before `initialize`. */
export async function editor(files = {}, capabilities: object | null = CAPABILITIES) {
  const folder = project(files);
  const server = spawn(process.execPath, [BIN, "lsp", "--stdio"], { env: ENV });
  onTestFinished(() => void server.kill());
  const connection = createMessageConnection(server.stdout, server.stdin);
  const waiting = new Map();
  const heard = [];
  const latest = new Map();
  connection.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }) => {
    latest.set(uri, diagnostics);
    waiting.get(uri)?.(diagnostics);
  });
  connection.onNotification("window/showMessage", ({ message }) => heard.push(message));
  connection.onRequest("client/registerCapability", ({ registrations }) => void heard.push(registrations[0].method));
  connection.listen();
  const initialize = () =>
    connection.sendRequest("initialize", {
      processId: null,
      rootUri: pathToFileURL(folder.root).href,
      capabilities: capabilities ?? {},
    });
  if (capabilities) await initialize().then(() => connection.sendNotification("initialized", {}));

  async function open(name: string, text: string, languageId = "css") {
    const uri = name.startsWith("untitled:") ? name : pathToFileURL(folder.path(name)).href;
    const document = TextDocument.create(uri, languageId, 1, text);
    /** Sends a notification, and gives the findings that follow it. */
    const after = (method: string, params) =>
      new Promise((resolve) => {
        waiting.set(uri, resolve);
        connection.sendNotification(method, params);
      });
    const ask = (method: string, params = {}) =>
      connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, ...params });
    const apply = (edits) => TextDocument.applyEdits(document, edits);
    return {
      findings: await after("textDocument/didOpen", { textDocument: { uri, languageId, version: 1, text } }),
      latestMessages: () => latest.get(uri).map(({ message }) => message),
      uri,
      after,
      ask,
      apply,
      format: async (options = { tabSize: 2, insertSpaces: true }) =>
        apply((await ask("formatting", { options })) ?? []),
      type(range, text: string) {
        TextDocument.update(document, [{ range, text }], document.version + 1);
        return after("textDocument/didChange", {
          textDocument: { uri, version: document.version },
          contentChanges: [{ range, text }],
        });
      },
    };
  }
  return { ...folder, server, connection, heard, open, initialize };
}
