// `fmt` beside oxfmt, Biome and Prettier, each started as npm installs it.
import { format } from "../dist/index.js";
import { copies, folderOf, NODE, ours, peer, projectOf, SCSS, SHEETS, TREE } from "./inputs.js";
import { race } from "./measure.js";
import { nameOf, ratio, row, sizeOf, table } from "./table.js";

const PIPED = {
  own: ["fmt"],
  oxfmt: ["--stdin-filepath=x.css"],
  biome: ["format", "--stdin-file-path=x.css"],
  prettier: ["--parser=css"],
};

function overFiles(flag, glob = "*.css") {
  return {
    own: ["fmt", flag, glob === "*.css" ? "." : glob],
    oxfmt: [flag, glob],
    biome: glob === "*.css" ? ["format", ...(flag === "--write" ? [flag] : []), "."] : undefined,
    prettier: [flag, glob],
  };
}

export default function (rounds) {
  const measure = (name, { own, oxfmt, biome, prettier }, options) => {
    const commands = [ours(...own), peer("oxfmt", ...oxfmt), ...(biome ? [peer("biome", ...biome)] : [])];
    const [ownTime, ...peers] = race(commands, options, rounds);
    const prettierTime = prettier ? race([peer("prettier", ...prettier)], options, 1)[0] : "";
    row(name, ownTime, peers[0], peers[1] ?? "", prettierTime, ratio(ownTime, Math.min(...peers)));
  };
  const rewritten = (texts, extension) => {
    const { cwd, restore } = folderOf(texts, extension);
    return { cwd, before: restore };
  };

  const { cwd } = folderOf([]);
  console.log(`\nNode alone takes ${Math.round(race([[NODE, "-e", ""]], { cwd }, rounds)[0])} ms`);
  table("`fmt`", "css-tool", "oxfmt", "Biome", "Prettier", "Ratio");
  for (const [kind, input] of Object.entries(SHEETS)) {
    measure(sizeOf(input) + (kind === "minified" ? ", minified" : ""), PIPED, { cwd, input });
  }
  const formatted = TREE.map((css) => format(css));
  const small = copies(
    TREE.filter(({ length }) => length < 10_000),
    6,
  );
  const [check, write] = [overFiles("--check"), overFiles("--write")];
  measure(`\`--check\`, ${nameOf(formatted, "formatted files")}`, check, folderOf(formatted));
  measure(
    "The same again, from the cache",
    { ...check, prettier: [...check.prettier, "--cache"] },
    projectOf(formatted),
  );
  measure("`--check`, ten times as many", { ...check, prettier: undefined }, folderOf(copies(formatted, 10)));
  measure(`\`--write\`, ${nameOf(TREE)}`, write, rewritten(TREE));
  measure(`\`--write\`, ${nameOf(small, "small files")}`, write, rewritten(small));
  measure(`\`--write\`, ${nameOf(SCSS, "SCSS files")}`, overFiles("--write", "*.scss"), rewritten(SCSS, "scss"));
}
