// Ways to get a terminal's own account of its text. Each takes a Window, and gives undefined if nothing came.
import { readdirSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { poll } from "./poll.mjs";

const PATIENCE = 1500;

/** A shell command that stores its input where `dumpedBy` looks. The rename keeps half a dump from being read. */
export const STORE_DUMP = "cat >dump.part && mv dump.part dump";

export const dumpedBy =
  (key) =>
  ({ desktop }) => {
    desktop.remove("dump");
    desktop.xdotool("key", key);
    return poll(() => desktop.read("dump"), PATIENCE);
  };

export const copiedBy = (selection, copy) => async (window) => {
  const { desktop } = window;
  const held = () => desktop.run("xclip", "-o", "-selection", selection);
  // An earlier copy must not be taken for this one.
  desktop.setSelection(selection, "?");
  await poll(() => held() === "?", PATIENCE);
  await copy(window);
  return poll(() => held().replace(/^\?$/, ""), PATIENCE);
};

export async function kittyText({ desktop }) {
  // `kitty @ get-text` sends the same request, but starts Python to do it.
  const request = { cmd: "get-text", version: [0, 26, 0], payload: { extent: "all" } };
  const socket = connect(desktop.path("kitty.socket")).setEncoding("utf8");
  socket.setTimeout(5000, () => socket.destroy(new Error("kitty does not answer")));
  socket.write(`\x1bP@kitty-cmd${JSON.stringify(request)}\x1b\\`);
  let reply = "";
  for await (const data of socket) {
    reply += data;
    if (reply.endsWith("\x1b\\")) return JSON.parse(reply.slice(reply.indexOf("{"), -2)).data;
  }
}

/** st prints its screen to the end of the file that `-o` names. */
export function stPrintout({ desktop, shell }) {
  const before = desktop.read("st.out").length;
  const { rows } = shell.size();
  desktop.xdotool("key", "shift+Print");
  return poll(() => {
    const text = desktop.read("st.out").slice(before);
    return text.split("\n").length > rows && text;
  }, PATIENCE);
}

export function mltermSnapshot({ desktop, shell }) {
  // mlterm adds the time to the file's name.
  const snapshots = () => readdirSync(desktop.path(".mlterm")).filter((name) => name.endsWith(".snp"));
  for (const name of snapshots()) desktop.remove(`.mlterm/${name}`);
  writeFileSync(shell.tty, "\x1b]5379;snapshot dump UTF8\x07");
  return settled(() => snapshots().map((name) => desktop.read(`.mlterm/${name}`))[0]);
}

export async function screenHardcopy(window) {
  const { desktop } = window;
  desktop.remove("dump");
  desktop.run("screen", "-S", "check", "-X", "hardcopy", "-h", desktop.path("dump"));
  return settled(() => desktop.read("dump"));
}

/** For a file that is written in place: its text, once two looks agree. */
function settled(read) {
  let last;
  return poll(() => {
    const previous = last;
    last = read();
    return last === previous && last;
  }, PATIENCE);
}

/** Drags from the top of the scrollback to the last cell. Shift keeps the mouse from a program that tracks it. */
export function dragOverEverything(window) {
  const { width, height } = window.pixels();
  const to = (x, y) => ["mousemove", "--window", window.id, x, y];
  window.desktop.xdotool(
    ...["keydown", "shift", "key", "Home", ...to(2, 3), "mousedown", 1, ...to(40, 40)],
    ...["key", "End", ...to(width - 3, height - 4), ...to(width - 1, height - 3), "mouseup", 1, "keyup", "shift"],
  );
}

export function dragOverWindow(window) {
  const { width, height } = window.pixels();
  const to = (x, y) => ["mousemove", "--window", window.id, x, y];
  window.desktop.xdotool(
    ...["keydown", "shift", ...to(6, 3), "mousedown", 1, ...to(40, 40)],
    ...[...to(width - 4, height - 5), ...to(width - 2, height - 4), "mouseup", 1, "keyup", "shift"],
  );
}

/** pterm offers Copy All only in its menu, where it comes just before About. */
export async function ptermCopyAll(window) {
  const { desktop } = window;
  desktop.xdotool("mousemove", "--window", window.id, 5, 5, "keydown", "ctrl", "click", 3, "keyup", "ctrl");
  await poll(() => desktop.xdotool("search", "--onlyvisible", "--class", "pterm").includes("\n"), PATIENCE);
  desktop.xdotool("key", "End", "Up", "Return");
}
