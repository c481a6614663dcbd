/** The same `cli` as in the main entry point, but with fewer modules to load. */
export type { AskOptions, Validator } from "../cli/asking.js";
export { type Cli, cli } from "../cli/index.js";
export type { Choice } from "../ui/widgets/controls/choices.js";
