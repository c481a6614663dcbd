import { initwrap, input } from "termstack";
import { note } from "./note.mjs";

await initwrap(async () => {
  console.log("listening");
  for await (const event of input.events()) if (event.type === "key") note(event.name);
})();
