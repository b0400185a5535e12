import {
  type Command,
  type Connection,
  DidChangeWatchedFilesNotification,
  type InitializeParams,
  type InitializeResult,
  MessageType,
  ShowMessageNotification,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
  TextDocuments,
  type TextEdit,
  type WorkspaceEdit,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { CleanTexts } from "../check/clean-texts.js";
import { HASHED_STYLE, hashedBlocksOf } from "../hosts/blocks.js";
import { messageOf } from "../project/errors.js";
import { visible } from "../text/visible.js";
import { APPLY_COMMAND, capabilitiesFor, type Client, clientOf } from "./capabilities.js";
import { completionsAt } from "./completion.js";
import { actionsFor } from "./findings.js";
import { formattingEdits } from "./formatting.js";
import { colorPresentations, documentColors, documentSymbols, foldingRanges, hoverAt } from "./inspecting.js";
import { connect } from "./lifecycle.js";
import { linksOf } from "./names/links.js";
import type { LiveNames } from "./names/live-names.js";
import {
  definitionsAt,
  highlightsAt,
  isAnsweredAlone,
  nameHoverAt,
  referencesAt,
  symbolsMatching,
} from "./names/navigation.js";
import { prepareRename, renameEdits } from "./names/renaming.js";
import { Projects } from "./projects.js";
import { Publisher } from "./publisher.js";
import { pathOf, Snapshot } from "./snapshot.js";

/** The files that decide what is found, and those that hold names. */
const WATCHED = [
  "**/{css-tool.json,package.json,.gitignore,.browserslistrc,browserslist}",
  "**/*.{css,pcss,postcss,scss,less,html,htm,vue,svelte,astro}",
  "**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}",
];

type WithNames<Result> = (live: LiveNames, snapshot: Snapshot) => Result;

interface AboutDocument {
  textDocument: TextDocumentIdentifier;
}

/** Speaks the Language Server Protocol on standard input and output, until the editor ends the process. */
export function serve(version: string): void {
  new Server(connect(), version).listen();
}

class Server {
  private readonly snapshots = new Map<string, Snapshot>();
  private readonly projects: Projects = new Projects(() => this.publisher.namesChanged());
  private readonly clean = new CleanTexts();
  private readonly publisher: Publisher;
  private readonly noted = new Set<string>();
  private client: Client = clientOf();

  constructor(
    private readonly connection: Connection,
    private readonly version: string,
  ) {
    this.publisher = new Publisher(connection, this.snapshots, this.projects, this.clean);
  }

  listen(): void {
    this.connection.onInitialize((params) => this.initialize(params));
    this.followDocuments();
    this.serveEdits();
    this.serveStructure();
    this.serveNames();
    this.connection.listen();
  }

  private initialize({ capabilities, workspaceFolders, rootUri }: InitializeParams): InitializeResult {
    const { connection, projects } = this;
    const { watchesFiles, hasFolders } = (this.client = clientOf(capabilities));
    const pathsOf = (folders: { uri: string }[]): string[] => folders.flatMap(({ uri }) => pathOf(uri) ?? []);
    projects.roots = pathsOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));
    connection.onInitialized(() => {
      if (watchesFiles) {
        const watchers = WATCHED.map((globPattern) => ({ globPattern }));
        connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(() => undefined);
      }
      if (!hasFolders) return;
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        projects.roots = [...projects.roots.filter((root) => !pathsOf(removed).includes(root)), ...pathsOf(added)];
        this.refresh();
      });
    });
    return { serverInfo: { name: "css-tool", version: this.version }, capabilities: capabilitiesFor(capabilities) };
  }

  private followDocuments(): void {
    const { connection, snapshots, projects, publisher } = this;
    const documents = new TextDocuments(TextDocument);
    documents.onDidChangeContent(({ document }) => {
      const snapshot = new Snapshot(document, projects.firstRoot);
      snapshots.set(document.uri, snapshot);
      projects.namesFor(snapshot)?.set(snapshot);
      publisher.edited(document.uri);
    });
    documents.onDidClose(({ document: { uri } }) => {
      const snapshot = snapshots.get(uri);
      if (snapshot) projects.close(snapshot);
      snapshots.delete(uri);
      publisher.closed(uri);
    });
    documents.onDidSave(() => this.refresh());
    connection.onDidChangeWatchedFiles(() => this.refresh());
    connection.onDidChangeConfiguration(() => this.refresh());
    documents.listen(connection);
  }

  private serveEdits(): void {
    const { connection, projects, clean } = this;
    connection.onCodeAction((params) =>
      this.answer(params, (snapshot) => {
        const request = projects.checking(snapshot);
        const actions = request ? actionsFor(snapshot, params, request, clean) : [];
        if (this.client.takesActions) return actions;
        return actions.map(({ title, edit }): Command => ({ title, command: APPLY_COMMAND, arguments: [edit] }));
      }),
    );
    connection.onExecuteCommand(async ({ command, arguments: [edit] = [] }) => {
      if (command === APPLY_COMMAND) await connection.workspace.applyEdit(edit as WorkspaceEdit);
      return null;
    });
    connection.onDocumentFormatting((params) => this.format(params));
    connection.onDocumentRangeFormatting((params) => this.format(params));
  }

  private serveStructure(): void {
    const { connection } = this;
    connection.onDocumentSymbol((params) => this.answer(params, (snapshot) => documentSymbols(snapshot, this.client)));
    connection.onFoldingRanges((params) => this.answer(params, (snapshot) => foldingRanges(snapshot, this.client)));
    connection.onDocumentColor((params) => this.answer(params, documentColors) ?? []);
    connection.onColorPresentation(({ color }) => colorPresentations(color));
  }

  private serveNames(): void {
    const { connection, projects } = this;
    connection.onCompletion((params) =>
      this.answer(params, (snapshot) => {
        const live = projects.namesFor(snapshot);
        void live?.ready();
        return completionsAt(live, snapshot, params.position, this.client);
      }),
    );
    connection.onHover(
      async (params) =>
        (await this.withName(params, (live, snapshot) => nameHoverAt(live, snapshot, params.position, this.client))) ??
        this.answer(params, (snapshot) => hoverAt(snapshot, params.position)),
    );
    connection.onDefinition((params) =>
      this.withName(params, (live, snapshot) => definitionsAt(live, snapshot, params.position)),
    );
    connection.onReferences(({ position, context, ...params }) =>
      this.withNames(params, (live, snapshot) =>
        referencesAt(live, snapshot, position, context?.includeDeclaration ?? true),
      ),
    );
    connection.onDocumentHighlight((params) =>
      this.withName(params, (live, snapshot) => highlightsAt(live, snapshot, params.position)),
    );
    connection.onDocumentLinks((params) => this.withNames(params, linksOf, () => true));
    connection.onPrepareRename((params) =>
      this.withNames(params, (live, snapshot) => prepareRename(live, snapshot, params.position)),
    );
    connection.onRenameRequest(async (params) => {
      // No watcher is trusted with this.
      const live = this.answer(params, (snapshot) => projects.namesFor(snapshot));
      live?.diskChanged();
      await live?.load();
      return this.withNames(params, (names, snapshot) => renameEdits(names, snapshot, params, this.client));
    });
    connection.onWorkspaceSymbol(async ({ query }) => {
      const all = projects.allNames();
      for (const live of all) await live.ready();
      return all.flatMap((live) => symbolsMatching(live, query));
    });
  }

  /** Null for a document that is not open or not ours, and for one that cannot be read, which is reported. */
  private answer<Result>(
    { textDocument }: AboutDocument,
    work: (snapshot: Snapshot) => Result,
    report = (message: string): void => this.connection.console.warn(message),
  ): Result | null {
    const snapshot = this.snapshots.get(textDocument.uri);
    try {
      return snapshot?.syntax ? work(snapshot) : null;
    } catch (error) {
      report(visible(messageOf(error)));
      return null;
    }
  }

  /** Answers once the project has been read, unless `canAnswer` says that there is no need to wait. */
  private async withNames<Result>(
    params: AboutDocument,
    work: WithNames<Result>,
    canAnswer: WithNames<boolean> = () => false,
  ): Promise<Result | null> {
    const live = this.answer(params, (snapshot) => this.projects.namesFor(snapshot));
    if (!live) return null;
    if (!live.hasLoaded && !this.answer(params, (snapshot) => canAnswer(live, snapshot))) await live.ready();
    return this.answer(params, (snapshot) => work(live, snapshot));
  }

  private withName<Result>(params: TextDocumentPositionParams, work: WithNames<Result>): Promise<Result | null> {
    return this.withNames(params, work, (live, snapshot) => isAnsweredAlone(live, snapshot, params.position));
  }

  private format(params: AboutDocument & Parameters<typeof formattingEdits>[2]): TextEdit[] | null {
    const work = (snapshot: Snapshot): TextEdit[] => {
      const formatting = this.projects.formatting(snapshot);
      if (formatting === undefined) return [];
      this.noteHashedBlock(snapshot);
      return formattingEdits(snapshot, formatting, params);
    };
    return this.answer(params, work, (message) => this.show(MessageType.Warning, message));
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
    this.projects.diskChanged();
    for (const uri of this.snapshots.keys()) this.publisher.schedule(uri);
  }
}
