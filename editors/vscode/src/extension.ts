import { commands, type ExtensionContext, window, workspace } from "vscode";
import { Server } from "./server.js";

let server: Server | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const log = window.createOutputChannel("css-tool", { log: true });
  const { restart, followProject } = (server = new Server(context.asAbsolutePath("server"), log));
  context.subscriptions.push(
    log,
    commands.registerCommand("css-tool.restart", restart),
    workspace.onDidGrantWorkspaceTrust(followProject),
    workspace.onDidChangeWorkspaceFolders(followProject),
  );
  await restart();
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
