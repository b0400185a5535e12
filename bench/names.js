// Names in a project of 2,000 stylesheets, beside Some Sass; and the rules on names over a page of many blocks.
import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { folderOf, MODULES, ours, peer } from "./inputs.js";
import { startServer } from "./language-server.js";
import { median, percentile95, race } from "./measure.js";
import { ratio, row, table } from "./table.js";

const COPIES = 22;
const EDITS = 200;
const HEAD = '@use "copy0/variables" as v;\na { top: v.$btn-padding-y; }\n';
const ON_NAME = { line: 1, character: 14 };

/** Copies of Bootstrap's SCSS, with the rules on names on. */
function bigProject() {
  const { cwd } = folderOf([]);
  for (let copy = 0; copy < COPIES; copy++) {
    cpSync(join(MODULES, "bootstrap/scss"), join(cwd, `copy${copy}`), { recursive: true });
  }
  writeFileSync(join(cwd, "css-tool.json"), '{ "rules": { "undefined-variable": "warn" } }');
  writeFileSync(join(cwd, "main.scss"), HEAD);
  return cwd;
}

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Each question follows an edit, so it pays for a new summary and for all that must be worked out again. */
async function session(command, cwd, edits) {
  const start = performance.now();
  const server = await startServer(command, cwd);
  const textDocument = { uri: pathToFileURL(join(cwd, "main.scss")).href };
  const figures = { completions: [], definitions: [] };
  void server
    .tell("didOpen", { textDocument: { ...textDocument, languageId: "scss", version: 0, text: HEAD } })
    .then(() => (figures.firstFindings = performance.now() - start));
  const define = async () => [(await server.ask("definition", { textDocument, position: ON_NAME })) ?? []].flat();
  while ((await define()).length === 0) await setTimeout(20);
  figures.firstDefinition = performance.now() - start;
  await server.ask("references", { textDocument, position: ON_NAME, context: { includeDeclaration: true } });
  figures.firstReferences = performance.now() - start;
  for (let version = 1; version <= edits; version++) {
    const line = `b { top: ${version}px v.$${"btn-pad".slice(0, version % 8)}`;
    void server.tell("didChange", {
      textDocument: { ...textDocument, version },
      contentChanges: [{ text: `${HEAD}${line} }` }],
    });
    const position = { line: 2, character: line.length };
    if (version % 2 === 0) figures.definitions.push(await timed(define));
    else figures.completions.push(await timed(() => server.ask("completion", { textDocument, position })));
    await setTimeout(30);
  }
  figures.megabytes = server.megabytes();
  server.stop();
  return figures;
}

export default async function (rounds) {
  const cwd = bigProject();
  const count = readdirSync(cwd, { recursive: true }).filter((name) => name.endsWith(".scss")).length;
  const servers = { "css-tool": ours("lsp"), "Some Sass": peer("some-sass-language-server", "--stdio") };
  table(
    `${count} SCSS files`,
    "First findings",
    "First definition",
    "First references",
    "Completion",
    "Definition",
    "Resident MB",
  );
  for (const [name, command] of Object.entries(servers)) {
    const runs = [];
    for (let round = 0; round < Math.min(rounds, 3); round++) {
      runs.push(await session(command, cwd, round === 0 ? EDITS : 0));
    }
    const starts = ["firstFindings", "firstDefinition", "firstReferences"].map(
      (key) => median(runs.map((run) => run[key])) ?? "",
    );
    row(
      name,
      ...starts,
      ...[runs[0].completions, runs[0].definitions].map((times) => percentile95(times).toFixed(1)),
      runs[0].megabytes,
    );
  }

  const command = ours("check", "--all-rules", "--format", "compact", "--syntax", "html");
  const pageOf = (blocks) =>
    Array.from({ length: blocks }, (_, index) => `<style>a{--a${index}:0;top:var(--a0)}</style>\n`).join("");
  const [few, many] = [1000, 10_000].map(
    (blocks) => race([command], { ...folderOf([]), input: pageOf(blocks) }, rounds)[0],
  );
  table("Command", "1000 blocks", "10000 blocks", "Ratio");
  row("`check --all-rules`", few, many, ratio(many, few));
}
