// Shows every key, mouse, paste, focus and resize event as it arrives.
import { capabilities, createStyle, type InputEvent, initwrap, input, output, text } from "termstack";

const style = createStyle({ stream: process.stderr });

function describe(event: InputEvent): string {
  switch (event.type) {
    case "key":
      return `${text.pad(style.bold(event.name), 22)} ${text.pad(event.action ?? "", 8)} ${JSON.stringify(event.raw)}`;
    case "mouse": {
      const held = (["ctrl", "alt", "shift"] as const).filter((modifier) => event[modifier]);
      return `${style.bold([...held, event.button].join("+"))} ${event.action} at row ${event.row}, column ${event.col}`;
    }
    case "paste":
      return `${event.text.length} characters: ${text.truncate(JSON.stringify(event.text), 48)}`;
    default:
      return JSON.stringify({ ...event, type: undefined });
  }
}

async function main(): Promise<void> {
  output.print(`${capabilities.name ?? "This terminal"} has ${capabilities.inputMode} input. Try keys and the mouse.`);
  output.print(style.dim("q quits, Ctrl-Z suspends"));
  for await (const event of input.events()) {
    output.print(`${style.magenta(text.pad(event.type, 7))} ${describe(event)}`);
    if (event.type === "key" && event.name === "q") return;
  }
}

await initwrap(main, { mouse: "drag", focus: true, keyReleases: true })();
