import {
  CodeActionKind,
  type Connection,
  createConnection,
  type Diagnostic,
  DidChangeWatchedFilesNotification,
  type InitializeParams,
  type InitializeResult,
  MessageType,
  ShowMessageNotification,
  type TextDocumentIdentifier,
  TextDocuments,
  TextDocumentSyncKind,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { CleanTexts } from "../check/clean-texts.js";
import { HASHED_STYLE, hashedBlocksOf } from "../hosts/blocks.js";
import { messageOf } from "../project/errors.js";
import { isSamePath } from "../text/paths.js";
import { visible } from "../text/visible.js";
import { actionsFor, diagnosticsOf, refusal } from "./findings.js";
import { formattingEdits } from "./formatting.js";
import { colorPresentations, documentColors, documentSymbols, foldingRanges, hoverAt } from "./inspecting.js";
import { Projects } from "./projects.js";
import { pathOf, Snapshot } from "./snapshot.js";

/** Long enough for the edits that wait in the pipe to be read first. */
const SETTLE_MILLISECONDS = 1;

/** The files that decide what is found. */
const WATCHED = "**/{css-tool.json,package.json,.gitignore,.browserslistrc,browserslist}";

/** Speaks the Language Server Protocol on standard input and output, until the editor ends the process. */
export function serve(version: string): void {
  new Server(createConnection(process.stdin, process.stdout), version).listen();
}

class Server {
  private readonly documents = new TextDocuments(TextDocument);
  private readonly projects = new Projects();
  private readonly clean = new CleanTexts();
  /** The documents whose findings are out of date. */
  private readonly pending = new Set<string>();
  private readonly noted = new Set<string>();
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly version: string,
  ) {}

  listen(): void {
    const { connection, documents, projects, clean } = this;
    connection.onInitialize((params) => this.initialize(params));
    documents.onDidChangeContent(({ document }) => this.schedule(document.uri));
    documents.onDidClose(({ document: { uri } }) => void connection.sendDiagnostics({ uri, diagnostics: [] }));
    documents.onDidSave(() => this.refresh());
    connection.onDidChangeWatchedFiles(() => this.refresh());
    connection.onDidChangeConfiguration(() => this.refresh());

    connection.onCodeAction((params) =>
      this.answer(params, (snapshot) => {
        const request = projects.checking(snapshot);
        return request ? actionsFor(snapshot, params, request, clean) : [];
      }),
    );
    connection.onDocumentFormatting((params) =>
      this.answer(
        params,
        (snapshot) => {
          const formatting = projects.formatting(snapshot);
          if (formatting === undefined) return [];
          this.noteHashedBlock(snapshot);
          return formattingEdits(snapshot, formatting, params.options);
        },
        (message) => this.show(MessageType.Warning, message),
      ),
    );
    connection.onHover((params) => this.answer(params, (snapshot) => hoverAt(snapshot, params.position)));
    connection.onDocumentSymbol((params) => this.answer(params, documentSymbols));
    connection.onFoldingRanges((params) => this.answer(params, foldingRanges));
    connection.onDocumentColor((params) => this.answer(params, documentColors) ?? []);
    connection.onColorPresentation(({ color }) => colorPresentations(color));
    documents.listen(connection);
    connection.listen();
  }

  private initialize({ capabilities: { workspace }, workspaceFolders, rootUri }: InitializeParams): InitializeResult {
    const { connection, projects } = this;
    const pathsOf = (folders: { uri: string }[]): string[] => folders.flatMap(({ uri }) => pathOf(uri) ?? []);
    projects.roots = pathsOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));
    connection.onInitialized(() => {
      if (workspace?.didChangeWatchedFiles?.dynamicRegistration) {
        const watchers = [{ globPattern: WATCHED }];
        connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(() => undefined);
      }
      if (!workspace?.workspaceFolders) return;
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        const stays = (root: string): boolean => !pathsOf(removed).some((path) => isSamePath(path, root));
        projects.roots = [...projects.roots.filter(stays), ...pathsOf(added)];
        this.refresh();
      });
    });
    return {
      serverInfo: { name: "css-tool", version: this.version },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.SourceFixAll] },
        documentFormattingProvider: true,
        hoverProvider: true,
        documentSymbolProvider: true,
        foldingRangeProvider: true,
        colorProvider: true,
        workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
      },
    };
  }

  /** Null for a document that is not open or not ours, and for one that cannot be read, which is reported. */
  private answer<Result>(
    { textDocument }: { textDocument: TextDocumentIdentifier },
    work: (snapshot: Snapshot) => Result,
    report = (message: string): void => this.connection.console.warn(message),
  ): Result | null {
    const document = this.documents.get(textDocument.uri);
    const snapshot = document && new Snapshot(document, this.projects.firstRoot);
    try {
      return snapshot?.syntax ? work(snapshot) : null;
    } catch (error) {
      report(visible(messageOf(error)));
      return null;
    }
  }

  /** Once for each document, as formatting runs at every save. */
  private noteHashedBlock({ document: { uri }, source }: Snapshot): void {
    const place = hashedBlocksOf(source).at(0);
    if (place === undefined || this.noted.has(uri)) return;
    this.noted.add(uri);
    this.show(MessageType.Info, `Line ${place.line}: ${HASHED_STYLE}`);
  }

  private show(type: MessageType, message: string): void {
    void this.connection.sendNotification(ShowMessageNotification.type, { type, message });
  }

  private refresh(): void {
    this.projects.forgetNames();
    for (const uri of this.documents.keys()) this.schedule(uri);
  }

  private schedule(uri: string): void {
    this.pending.add(uri);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      for (const waiting of this.pending) this.publish(waiting);
      this.pending.clear();
    }, SETTLE_MILLISECONDS);
  }

  private publish(uri: string): void {
    const version = this.documents.get(uri)?.version;
    const send = (diagnostics: Diagnostic[]): void =>
      void this.connection.sendDiagnostics({ uri, version, diagnostics });
    this.answer(
      { textDocument: { uri } },
      (snapshot) => {
        const request = this.projects.checking(snapshot);
        send(request ? diagnosticsOf(snapshot, request, this.clean) : []);
      },
      (message) => send([refusal(message)]),
    );
  }
}
