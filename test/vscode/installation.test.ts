// Which css-tool runs, and what the user is told when it fails. Each test goes on from the one before.
import { existsSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { BIN } from "../support/cli.js";
import { openVsCode, type VsCode } from "../support/vscode.js";

/** Above the open folder, as in a monorepo. */
const OWN = "../node_modules/css-tool/bin/css-tool.js";
const PIDS = "../node_modules/css-tool/bin/pids";

const WORKING = `require("fs").appendFileSync(__dirname + "/pids", process.pid + " ");
require(${JSON.stringify(BIN)});`;

let editor: VsCode;

beforeAll(async () => {
  editor = await openVsCode({ "a.css": "a { colr: red }", [OWN]: WORKING }, { hasOwnSupport: false });
  return editor.close;
});

const starts = () => (existsSync(editor.path(PIDS)) ? editor.read(PIDS).trim().split(" ").map(Number) : []);
const isChecking = () => editor.soon("findings", "a.css").toEqual(["css-tool unknown-property"]);

/** A new file, as an old one may still show what the last server found. */
async function isCheckingAfter(count: number) {
  await expect.poll(starts).toHaveLength(count);
  editor.write(`${count}.css`, "a { colr: red }");
  await editor.soon("findings", `${count}.css`).toEqual(["css-tool unknown-property"]);
}

test("an untrusted workspace is checked, and none of its code runs", async () => {
  await isChecking();
  expect(starts()).toEqual([]);
});

test("the project's own css-tool takes over once it is trusted", async () => {
  await editor.ask("command", "workbench.trust.manage");
  await editor.page
    .getByRole("button", { name: /^Trust\b/ })
    .first()
    .click();
  await isCheckingAfter(1);
});

test("a server that dies is started again in silence, but not for ever", async () => {
  for (const count of [2, 3, 4]) {
    process.kill(starts().at(-1));
    await isCheckingAfter(count);
  }
  expect(await editor.messages()).toEqual([]);
  process.kill(starts().at(-1));
  await expect.poll(editor.messages).toEqual([expect.stringContaining("The project's css-tool keeps stopping")]);
  await editor.soon("findings", "4.css").toEqual([]);
  await editor.ask("command", "notifications.clearAll");
});

test("a server that cannot start gives one message, from which to try again", async () => {
  editor.write(OWN, 'require("../dist/missing.cjs");');
  await editor.ask("command", "css-tool.restart");
  await expect
    .poll(editor.messages)
    .toEqual([expect.stringMatching(/^The project's css-tool could not start.*css-tool\.js$/)]);
  editor.write(OWN, WORKING);
  await editor.page.getByRole("button", { name: "Try Again" }).click();
  await isCheckingAfter(5);
  expect(await editor.messages()).toEqual([]);
});
