// Runs inside VS Code, and answers a test on a Unix socket. A place is a file, and a piece of its text with a "|" in it.
const { createServer } = require("node:http");
const { json } = require("node:stream/consumers");
const {
  commands,
  CompletionItemKind,
  ConfigurationTarget,
  languages,
  Range,
  Uri,
  window,
  workspace,
} = require("vscode");

const uriOf = (file) => Uri.joinPath(workspace.workspaceFolders[0].uri, file);
const lineOf = (uri, range) =>
  `${workspace.asRelativePath(uri)}:${range.start.line + 1}`;
const lineOfPlace = ({ uri, range, targetUri, targetRange }) =>
  lineOf(uri ?? targetUri, range ?? targetRange);
const provided = async (feature, ...args) =>
  (await commands.executeCommand(`vscode.execute${feature}`, ...args)) ?? [];

async function open(file) {
  return (await window.showTextDocument(uriOf(file), { preview: false }))
    .document;
}

async function placeOf(file, marked) {
  const document = await open(file);
  const start = document.getText().indexOf(marked.replace("|", ""));
  if (start < 0) throw new Error(`${file} does not hold ${marked}`);
  return [document.uri, document.positionAt(start + marked.indexOf("|"))];
}

const questions = {
  command: (...args) => commands.executeCommand(...args),
  text: async (file) => (await open(file)).getText(),

  async select(file, marked) {
    const [uri, position] = await placeOf(file, marked);
    await window.showTextDocument(uri, {
      selection: new Range(position, position),
    });
  },

  cursor() {
    const { document, selection } = window.activeTextEditor;
    return lineOf(document.uri, selection);
  },

  async configure(languageId, name, value) {
    await workspace
      .getConfiguration("", { languageId })
      .update(name, value, ConfigurationTarget.Workspace, true);
  },

  async findings(file) {
    return languages
      .getDiagnostics((await open(file)).uri)
      .map(({ source, code }) => `${source} ${code}`);
  },

  async swatches(file) {
    const document = await open(file);
    return (await provided("DocumentColorProvider", document.uri))
      .map(({ range }) => document.getText(range))
      .sort();
  },

  async symbols(file) {
    const namesOf = ({ name, children }) => [
      name,
      ...children.flatMap(namesOf),
    ];
    return (
      await provided("DocumentSymbolProvider", (await open(file)).uri)
    ).flatMap(namesOf);
  },

  async folds(file) {
    return (await provided("FoldingRangeProvider", (await open(file)).uri)).map(
      ({ start }) => start + 1,
    );
  },

  async links(file) {
    const links = await provided("LinkProvider", (await open(file)).uri);
    return links.map(({ target }) => workspace.asRelativePath(target));
  },

  async hovers(...place) {
    const hovers = await provided(
      "HoverProvider",
      ...(await placeOf(...place)),
    );
    return hovers.map(({ contents }) =>
      contents.map(({ value }) => value.replaceAll("&nbsp;", " ")).join("\n"),
    );
  },

  async completions(...place) {
    const { items } = await provided(
      "CompletionItemProvider",
      ...(await placeOf(...place)),
    );
    return items
      .filter(({ kind }) => kind !== CompletionItemKind.Text)
      .map(({ label }) => label.label ?? label);
  },

  async definitions(...place) {
    return (await provided("DefinitionProvider", ...(await placeOf(...place))))
      .map(lineOfPlace)
      .sort();
  },

  async references(...place) {
    return (await provided("ReferenceProvider", ...(await placeOf(...place))))
      .map(lineOfPlace)
      .sort();
  },

  async highlights(...place) {
    return (
      await provided("DocumentHighlights", ...(await placeOf(...place)))
    ).map(({ range }) => range.start.line + 1);
  },

  async renamed(file, marked, name) {
    const edit = await provided(
      "DocumentRenameProvider",
      ...(await placeOf(file, marked)),
      name,
    );
    return [...edit.entries()]
      .flatMap(([uri, edits]) => edits.map(({ range }) => lineOf(uri, range)))
      .sort();
  },
};

exports.activate = () => {
  createServer(async (request, response) => {
    const [question, ...args] = await json(request);
    try {
      response.end(
        JSON.stringify({ answer: await questions[question](...args) }),
      );
    } catch (error) {
      response.end(JSON.stringify({ error: String(error) }));
    }
  }).listen(process.env.PROBE_SOCKET);
};
