import { cli } from "termstack";
import { noteResizes } from "./note.mjs";

noteResizes();
// With the five columns before its label, a row is 50 wide.
const choices = [..."abcd"].map((letter) => ({ label: `row-${letter}`.padEnd(45, letter), value: letter }));
await cli.select({ message: "Pick", choices, clear: true });
console.log("finished");
