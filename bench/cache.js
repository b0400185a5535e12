// What the cache costs a first run, and what it saves the next, from a size at which it is barely used.
import { format } from "../dist/index.js";
import { ours, projectOf, TREE } from "./inputs.js";
import { race } from "./measure.js";
import { nameOf, ratio, row, table } from "./table.js";

const FEW_BYTES = 80_000;

export default function (rounds) {
  const all = TREE.map((css) => format(css));
  let bytes = 0;
  const few = all.filter(({ length }) => length < 10_000 && (bytes += length) < FEW_BYTES);
  table("Command", "Input", "`--no-cache`", "First run", "Ratio", "Again", "Ratio");
  for (const command of ["fmt --check .", "check --format compact ."]) {
    for (const texts of [few, all]) {
      const { cwd, forget } = projectOf(texts);
      const own = ours(...command.split(" "));
      const [without, first] = race([[...own, "--no-cache"], own], { cwd, before: forget }, rounds);
      const [again] = race([own], { cwd }, rounds);
      row(`\`${command}\``, nameOf(texts), without, first, ratio(first, without), again, ratio(again, without));
    }
  }
}
