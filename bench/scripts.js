// CSS in scripts, beside Stylelint with its recommended rules.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { folderOf, MODULES, ours, peer, SCRIPTS } from "./inputs.js";
import { race } from "./measure.js";
import { nameOf, ratio, row, table } from "./table.js";

export default function (rounds) {
  const config = {
    extends: join(MODULES, "stylelint-config-recommended/index.js"),
    customSyntax: join(MODULES, "postcss-styled-syntax/lib/index.js"),
    // With an error it would exit as if it had failed.
    defaultSeverity: "warning",
  };
  const { cwd } = folderOf(SCRIPTS, "js");
  writeFileSync(join(cwd, ".stylelintrc.json"), JSON.stringify(config));
  const times = race(
    [
      ours("check", "--format", "compact", "--ext", "scripts", "."),
      peer("stylelint", "--formatter", "compact", "*.js"),
    ],
    { cwd },
    rounds,
  );
  table("Command", "Input", "css-tool", "Compared with", "Its time", "Ratio");
  const [command, other] = ["`check --format compact --ext scripts .`", "Stylelint with postcss-styled-syntax"];
  row(command, nameOf(SCRIPTS, "scripts"), times[0], other, times[1], ratio(...times));
}
