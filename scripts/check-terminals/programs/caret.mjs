// A text prompt whose caret is beyond column 36, below some tasks.
import { cli, progress } from "termstack";
import { noteResizes } from "./note.mjs";

noteResizes();
const letters = [..."ab".slice(0, Number(process.argv[2]))];
const answer = cli.prompt({ message: "row-z".padEnd(45, "z"), clear: true });
await Promise.all([
  answer,
  ...letters.map((letter) => progress.task(`row-${letter}`.padEnd(48, letter), () => answer, { clear: true })),
]);
console.log("finished");
