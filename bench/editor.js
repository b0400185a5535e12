// The language server: from sending an edit to getting its findings, and the memory that it holds.
import { pathToFileURL } from "node:url";
import { folderOf, ours, SHEETS } from "./inputs.js";
import { startServer } from "./language-server.js";
import { median, percentile95 } from "./measure.js";
import { row, sizeOf, table } from "./table.js";

const WORD = "color: red;";

/** Types a declaration into the first rule, a letter at a time and over again. Calls `each` after each edit. */
async function type(text, edits, each) {
  const { cwd } = folderOf([]);
  const server = await startServer(ours("lsp"), cwd);
  const uri = pathToFileURL(`${cwd}/a.css`).href;
  await server.tell("didOpen", {
    textDocument: { uri, languageId: "css", version: 0, text: `a {\n\n}\n${text}` },
  });
  for (let version = 1; version <= edits; version++) {
    const range = { start: { line: 1, character: 0 }, end: { line: 2, character: 0 } };
    const contentChanges = [{ range, text: `  --a: ${version}; ${WORD.slice(0, version % (WORD.length + 1))}\n` }];
    const start = performance.now();
    await server.tell("didChange", { textDocument: { uri, version }, contentChanges });
    each(performance.now() - start, version, server);
  }
  server.stop();
}

export default async function () {
  const whole = SHEETS.medium.replace(/@charset [^;]*;|\/\*# source.*/g, "");
  const part = whole.slice(0, whole.indexOf("\n}\n", 20_000) + 3);
  table("Findings after an edit", "Median", "95th percentile");
  for (const text of [part, whole]) {
    const times = [];
    await type(text, 300, (time) => times.push(time));
    row(sizeOf(text), median(times).toFixed(1), percentile95(times).toFixed(1));
  }
  const marks = [1000, 2500, 5000, 7500, 10_000];
  const sizes = [];
  await type(part, marks.at(-1), (_, count, server) => {
    if (marks.includes(count)) sizes.push(server.megabytes());
  });
  table(`Edits to ${sizeOf(part)}`, ...marks);
  row("Resident MB", ...sizes);
}
