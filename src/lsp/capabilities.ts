// What the editor can take, and what the server offers it.
import {
  type ClientCapabilities,
  CodeActionKind,
  MarkupKind,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from "vscode-languageserver/node";

export const OWN_FIX_ALL = `${CodeActionKind.SourceFixAll}.css-tool`;

/** For an editor that takes a fix only as a command. Its argument is the edit. */
export const APPLY_COMMAND = "css-tool.apply";

export interface Client {
  takesActions: boolean;
  takesNestedSymbols: boolean;
  takesMarkdown: boolean;
  takesSnippets: boolean;
  takesVersionedEdits: boolean;
  mostFolds: number;
  watchesFiles: boolean;
  hasFolders: boolean;
}

export function clientOf({ textDocument, workspace }: ClientCapabilities = {}): Client {
  return {
    takesActions: textDocument?.codeAction?.codeActionLiteralSupport !== undefined,
    takesNestedSymbols: textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport === true,
    takesMarkdown: textDocument?.hover?.contentFormat?.includes(MarkupKind.Markdown) === true,
    takesSnippets: textDocument?.completion?.completionItem?.snippetSupport === true,
    takesVersionedEdits: workspace?.workspaceEdit?.documentChanges === true,
    mostFolds: textDocument?.foldingRange?.rangeLimit ?? Infinity,
    watchesFiles: workspace?.didChangeWatchedFiles?.dynamicRegistration === true,
    hasFolders: workspace?.workspaceFolders === true,
  };
}

export function capabilitiesFor(editor: ClientCapabilities = {}): ServerCapabilities {
  const { takesActions } = clientOf(editor);
  const codeActionKinds = [CodeActionKind.QuickFix, CodeActionKind.SourceFixAll, OWN_FIX_ALL];
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    codeActionProvider: takesActions ? { codeActionKinds } : true,
    ...(!takesActions && { executeCommandProvider: { commands: [APPLY_COMMAND] } }),
    documentFormattingProvider: true,
    documentRangeFormattingProvider: true,
    hoverProvider: true,
    documentSymbolProvider: true,
    foldingRangeProvider: true,
    colorProvider: true,
    completionProvider: { triggerCharacters: [..."$@:.-%("] },
    definitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    renameProvider: editor.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
    documentLinkProvider: {},
    workspaceSymbolProvider: true,
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  };
}
