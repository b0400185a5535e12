// The other commands, each beside the tool nearest to it.
import { join } from "node:path";
import { distinctDeclarations, folderOf, NODE, ours, peer, PEERS, projectOf, SHEETS, TREE } from "./inputs.js";
import { race } from "./measure.js";
import { nameOf, ratio, row, sizeOf, table } from "./table.js";

const framed = (word) =>
  Array.from({ length: 2000 }, (_, index) => `a{content:"${word.repeat(20)}";top:${index + 1}}`).join("");

export default function (rounds) {
  const { cwd } = folderOf(TREE);
  const { large, minified } = SHEETS;
  const distinct = distinctDeclarations(TREE);
  const script = (name) => [NODE, join(PEERS, name)];
  table("Command", "Input", "css-tool", "Compared with", "Its time", "Ratio");
  for (const [own, name, input, otherName, other, folder = cwd] of [
    ["check --format compact .", nameOf(TREE), "", "`biome lint`", peer("biome", "lint", ".")],
    [
      "check --format compact .",
      "The same again, from the cache",
      "",
      "`biome lint`",
      peer("biome", "lint", "."),
      projectOf(TREE).cwd,
    ],
    [
      "check --format compact",
      `${distinct.length} distinct declarations`,
      distinct.join("\n"),
      "css-tree's matcher",
      script("css-tree-match.cjs"),
    ],
    [
      "check",
      "2000 frames on a long line of Japanese",
      framed("日本語"),
      "The same in ASCII",
      ours("check", folderOf([framed("abc")]).cwd),
    ],
    ["ast --json --shallow", sizeOf(large), large, "PostCSS and `JSON.stringify`", script("postcss-json.cjs")],
    ["highlight", `${sizeOf(minified)}, minified`, minified, "`css-tool fmt`", ours("fmt")],
  ]) {
    const times = race([ours(...own.split(" ")), other], { cwd: folder, input }, rounds);
    row(`\`${own}\``, name, times[0], otherName, times[1], ratio(...times));
  }
}
