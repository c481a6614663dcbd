// How to start each terminal and read it back.
//
// needs         its commands, with their Debian packages; the first gives the version in the table
// versionOf     the package for that version, where it is another
// command       given the desktop and the shell's command line, the terminal's
// read          all of its text; see read-back.mjs
// readFrame     what is showing, where `read` cannot give that
// noScrollback  what scrolls off the top is gone
// noAltScreen   it ignores mode 1049
// cropsBottom   a shorter window loses its last rows, even those above the cursor
// marksTakeCell it keeps a combining mark in the blank cell after its letter
// paste         how to paste, where a middle click does not
// sameKeys      keys for which it sends the bytes of another, which no program can tell apart
import { existsSync, writeFileSync } from "node:fs";
import { waitFor } from "./poll.mjs";
import {
  copiedBy,
  dragOverEverything,
  dragOverWindow,
  dumpedBy,
  kittyText,
  mltermSnapshot,
  ptermCopyAll,
  STORE_DUMP,
  screenHardcopy,
  stPrintout,
} from "./read-back.mjs";

export const FONT = "DejaVu Sans Mono";
const OPENGL = { "/usr/share/drirc.d/00-mesa-defaults.conf": "libgl1-mesa-dri" };
const KITTY = { kitty: "kitty", ...OPENGL };
const each = (flag, values) => values.flatMap((value) => [flag, value]);

function kitty(desktop, shell) {
  desktop.remove("kitty.socket");
  const options = each("-o", [
    "font_size=10",
    "remember_window_size=no",
    "initial_window_width=60c",
    "initial_window_height=24c",
    "shell_integration=disabled",
    "confirm_os_window_close=0",
    "allow_remote_control=socket-only",
  ]);
  return ["kitty", "--config", "NONE", ...options, "--listen-on", `unix:${desktop.path("kitty.socket")}`, ...shell];
}

// Alacritty has no Select All, but its vi mode can do the same: F11 enters it at the top, and F12 copies to the end.
const ALACRITTY_KEYS = [
  ...["ToggleViMode", "ScrollToTop"].map((action) => ({ key: "F11", action })),
  ...["ToggleLineSelection", "ScrollToBottom", "Low", "Copy", "ClearSelection", "ToggleViMode"].map((action) => ({
    key: "F12",
    mode: "Vi",
    action,
  })),
];

// Konsole prefers these to its own menus for their higher version. They drop the toolbars and give Select All a key.
// F11 is taken by Full Screen.
const KONSOLE_MENUS = {
  konsoleui: `<gui name="konsole" version="999"><MenuBar/></gui>`,
  sessionui: `<gui name="session" version="999">
    <MenuBar><Menu name="edit"><Action name="select-all"/></Menu></MenuBar>
    <ActionProperties><Action name="select-all" shortcut="F9"/><Action name="edit_copy" shortcut="F12"/></ActionProperties>
  </gui>`,
};

const MOSH = `read -r _ _ port key < <(mosh-server new -i 127.0.0.1 -c 256 -- "$@" | grep "MOSH CONNECT")
MOSH_KEY=$key exec mosh-client 127.0.0.1 "$port"`;

export const TERMINALS = {
  kitty: { needs: KITTY, command: kitty, read: kittyText },
  foot: {
    needs: { foot: "foot", weston: "weston" },
    async command(desktop, shell) {
      // foot speaks only Wayland. Weston shows it in an X window, which can be driven like the others.
      desktop.remove("wayland");
      const options = ["--use-pixman", "--shell=kiosk-shell.so", "--no-config", "--width=490", "--height=415"];
      desktop.start(["weston", "--backend=x11-backend.so", "--socket=wayland", ...options]);
      await waitFor("Weston", () => existsSync(desktop.path("wayland")));
      const dumps = each("-o", [
        `key-bindings.pipe-scrollback=[sh -c "${STORE_DUMP}"] F12`,
        `key-bindings.pipe-visible=[sh -c "${STORE_DUMP}"] F9`,
      ]);
      return ["env", "WAYLAND_DISPLAY=wayland", "foot", "-f", `${FONT}:pixelsize=13`, ...dumps, ...shell];
    },
    read: dumpedBy("F12"),
    // It does not pipe the scrollback from the alternate screen.
    readFrame: dumpedBy("F9"),
    paste({ desktop, shell }, text) {
      // The X selections do not reach into Weston.
      writeFileSync(shell.tty, `\x1b]52;c;${btoa(text)}\x07`);
      desktop.xdotool("sleep", 0.1, "key", "ctrl+shift+v");
    },
  },
  alacritty: {
    needs: { alacritty: "alacritty", ...OPENGL },
    command(desktop, shell) {
      const config = {
        font: { size: 8 },
        window: { dimensions: { columns: 60, lines: 24 } },
        key_bindings: ALACRITTY_KEYS,
      };
      return ["alacritty", "--config-file", desktop.write("alacritty.yml", JSON.stringify(config)), "-e", ...shell];
    },
    read: copiedBy("clipboard", (window) => window.press("F11", "F12")),
  },
  vte: {
    needs: { lxterminal: "lxterminal" },
    versionOf: "libvte-2.91-0",
    command(desktop, shell) {
      const config = `[general]\nfontname=${FONT} 10\nhidemenubar=true\nhidescrollbar=true\nscrollback=1000\n`;
      desktop.write(".config/lxterminal/lxterminal.conf", config);
      return ["lxterminal", "--no-remote", "--geometry=60x24", "-e", shell.join(" ")];
    },
    read: copiedBy("primary", dragOverEverything),
  },
  konsole: {
    needs: { konsole: "konsole" },
    command(desktop, shell) {
      for (const [name, xml] of Object.entries(KONSOLE_MENUS))
        desktop.write(`.local/share/kxmlgui5/konsole/${name}.rc`, xml);
      const profile = each("-p", ["TerminalColumns=60", "TerminalRows=24", "ScrollBarPosition=2"]);
      return ["konsole", "--nofork", "--hide-menubar", "--hide-tabbar", ...profile, "-e", ...shell];
    },
    async read(window) {
      const text = await copiedBy("clipboard", () => window.press("F9", "F12"))(window);
      // After the window has become shorter, Select All also takes one old row from below it.
      return text?.replace(/(shell\$\n+)[^\n]+\n?$/, "$1");
    },
    // Select All does nothing on the alternate screen.
    readFrame: copiedBy("primary", dragOverWindow),
  },
  urxvt: {
    needs: { urxvt: "rxvt-unicode" },
    command: (_, shell) => [
      ...["urxvt", "-pe", "-confirm-paste", "-fn", `xft:${FONT}:size=10`, "+sb", "-geometry", "60x24"],
      ...["-xrm", `URxvt.print-pipe: ${STORE_DUMP}`, "-e", ...shell],
    ],
    read: dumpedBy("shift+Print"),
  },
  st: {
    needs: { stterm: "stterm" },
    command(desktop, shell) {
      const printer = desktop.write("st.out", "");
      return ["stterm", "-f", `${FONT}:size=10`, "-g", "60x24", "-o", printer, "-e", ...shell];
    },
    read: stPrintout,
    marksTakeCell: true,
    noScrollback: true,
  },
  xterm: {
    needs: { xterm: "xterm" },
    command(_, shell) {
      const resources = each("-xrm", [
        `*printerCommand: ${STORE_DUMP}`,
        "*printerAutoClose: true",
        "*printAttributes: 0",
        "*VT100.translations: #override <Key>F12: print-everything()",
      ]);
      return ["xterm", "-fa", FONT, "-fs", "10", "-geometry", "60x24", ...resources, "-e", ...shell];
    },
    read: dumpedBy("F12"),
  },
  mlterm: {
    needs: { mlterm: "mlterm" },
    command: (_, shell) => ["mlterm", "-g", "60x24", "-O", "none", "-e", ...shell],
    read: mltermSnapshot,
  },
  pterm: {
    needs: { pterm: "pterm" },
    command: (_, shell) => ["pterm", "-fn", `client:${FONT} 10`, "-geometry", "60x24", "-e", ...shell],
    read: copiedBy("primary", ptermCopyAll),
    sameKeys: { "ctrl+left": "left", "ctrl+right": "right", "ctrl+delete": "backspace" },
  },
  tmux: {
    needs: { tmux: "tmux", ...KITTY },
    command(desktop, shell) {
      const config = desktop.write("tmux.conf", "set -g status off\n");
      return kitty(desktop, ["tmux", "-L", "check", "-f", config, "new", ...shell]);
    },
    read: ({ desktop }) => desktop.run("tmux", "-L", "check", "capture-pane", "-p", "-S", "-"),
  },
  screen: {
    needs: { screen: "screen", ...KITTY },
    command: (desktop, shell) =>
      kitty(desktop, ["screen", "-c", "/dev/null", "-U", "-h", "1000", "-S", "check", ...shell]),
    read: screenHardcopy,
    // A hardcopy keeps only the low byte of each character.
    readFrame: kittyText,
    noAltScreen: true,
  },
  mosh: {
    needs: { "mosh-server": "mosh", ...KITTY },
    command: (desktop, shell) => kitty(desktop, ["bash", "-c", MOSH, "mosh", ...shell]),
    read: kittyText,
    noScrollback: true,
    noAltScreen: true,
    cropsBottom: true,
  },
};
