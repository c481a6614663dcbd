// Hands the terminal to $EDITOR and takes it back.
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Bar, Screen, sh, suspend, TextPanel } from "termstack";
import { looks } from "termstack/themes";

const editor = process.env.VISUAL || process.env.EDITOR || (process.platform === "win32" ? "notepad" : "vi");
const folder = await mkdtemp(join(tmpdir(), "note-"));
const path = join(folder, "note.txt");
const note = new TextPanel({ border: { title: "Note" }, lineFormatter: "wordWrap", lines: ["Press e to edit this."] });
const footer = new Bar({ left: `e edit with ${editor}   q quit` });
const screen = new Screen({ look: looks.crisp, body: note, footer });

async function edit(): Promise<void> {
  await writeFile(path, `${note.getLines().join("\n")}\n`);
  // Through a shell, since $EDITOR may hold arguments.
  const { status } = await suspend(() => sh(editor, [path], { shell: true, inherit: true }));
  footer.setRight(`the editor's status was ${status}`);
  note.setLines([(await readFile(path, "utf8")).trimEnd()]);
}

try {
  await screen.run({ keys: { e: edit, q: () => screen.stop() } });
} finally {
  await rm(folder, { recursive: true });
}
