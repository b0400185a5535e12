// Starts a language server on a folder, as an editor would.
import { execFileSync, spawn } from "node:child_process";
import { pathToFileURL } from "node:url";
import { createMessageConnection } from "vscode-languageserver/node";
import { ENV } from "./measure.js";

export async function startServer([node, ...args], cwd) {
  const server = spawn(node, args, { cwd, env: ENV, stdio: ["pipe", "pipe", "ignore"] });
  const connection = createMessageConnection(server.stdout, server.stdin);
  let published;
  connection.onNotification("textDocument/publishDiagnostics", () => published?.());
  connection.onRequest((_, params) => params?.items?.map(() => ({})) ?? null);
  connection.listen();
  const uri = pathToFileURL(cwd).href;
  const capabilities = { workspace: { workspaceFolders: true, configuration: true } };
  const workspaceFolders = [{ uri, name: "project" }];
  await connection.sendRequest("initialize", { processId: null, rootUri: uri, workspaceFolders, capabilities });
  await connection.sendNotification("initialized", {});
  return {
    ask: (method, params) => connection.sendRequest(`textDocument/${method}`, params),
    /** Resolves with the findings that follow. */
    tell: (method, params) =>
      new Promise((resolve) => ((published = resolve), connection.sendNotification(`textDocument/${method}`, params))),
    megabytes: () => (Number(execFileSync("ps", ["-o", "rss=", "-p", String(server.pid)])) * 1024) / 1e6,
    stop: () => server.kill(),
  };
}
