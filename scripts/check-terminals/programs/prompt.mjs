import { cli } from "termstack";
import { note } from "./note.mjs";

note(await cli.prompt({ message: "Name" }));
