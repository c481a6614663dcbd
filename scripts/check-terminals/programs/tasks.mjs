import { progress } from "termstack";
import { noteResizes, toldToFinish } from "./note.mjs";

noteResizes();
const letters = [..."abcdefghijklmno".slice(0, Number(process.argv[2]))];
const finish = toldToFinish();
await Promise.all(
  letters.map((letter) => progress.task(`row-${letter}`.padEnd(48, letter), () => finish, { clear: true })),
);
console.log("finished");
