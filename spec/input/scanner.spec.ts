import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parseKeyName } from "../../src/input/key-names.js";
import { Scanner } from "../../src/input/scanner.js";
import { traitsOf } from "../../src/quirks/identify.js";

function scan(chunks: (string | Uint8Array)[], term?: string) {
  const scanner = new Scanner(traitsOf({ TERM: term }).keys);
  return [...chunks.flatMap((chunk) => scanner.push(Buffer.from(chunk))), ...scanner.flush()];
}
const names = (bytes: string, term?: string) => scan([bytes], term).map((token) => token.name ?? token.type);

// biome-ignore format: a table
const KEYS = {
  a: "a", A: "A", é: "é", "🚀": "🚀", " ": "space", "\r": "enter", "\n": "enter", "\r\n": "enter", "\t": "tab",
  "\x7f": "backspace", "\x08": "backspace", "\x01": "ctrl+a", "\x00": "ctrl+space", "\x1b": "escape",
  "\x1bx": "alt+x", "\x1bé": "alt+é", "\x1b\x7f": "alt+backspace", "\x1b\x01": "ctrl+alt+a", "\x1b[": "alt+[",
  "\x1b[A": "up", "\x1bOH": "home", "\x1b[1;6A": "ctrl+shift+up", "\x1b[3;3~": "alt+delete", "\x1b[Z": "shift+tab",
  "\x1b[[A": "f1", "\x1bOa": "ctrl+up", "\x1b[a": "shift+up", "\x1b[7^": "ctrl+home", "\x1b\x1b[A": "alt+up",
  "\x1b[27;2;13~": "shift+enter", "\x1b[13;2u": "shift+enter", "\x1b[27u": "escape", "\x1b[97;197u": "ctrl+a",
  "\x1b[1089::99;5u": "ctrl+c", "\x1b[97:65;6u": "ctrl+shift+a", "\x1b[97;9u": "super+a", "\x1b[13~": "f3",
};

describe("keys", () => {
  it.each(Object.entries(KEYS))("%j is %s", (bytes, name) => {
    expect(names(bytes)).toEqual([name]);
    expect(() => parseKeyName(name)).not.toThrow();
  });

  it("marks repeats and releases", () => {
    expect(scan(["\x1b[97;1:2u\x1b[1;1:3A"])).toMatchObject([{ action: "repeat" }, { name: "up", action: "release" }]);
  });

  // biome-ignore format: a table
  const CAPABILITIES = {
    kcuu1: "up", kcud1: "down", kcub1: "left", kcuf1: "right", khome: "home", kend: "end", kpp: "pageup",
    knp: "pagedown", kich1: "insert", kdch1: "delete", kbs: "backspace", kcbt: "shift+tab",
    ...Object.fromEntries(Array.from({ length: 12 }, (_, at) => [`kf${at + 1}`, `f${at + 1}`])),
  };
  // biome-ignore format: a table
  const MODIFIED = {
    UP: "up", DN: "down", LFT: "left", RIT: "right", HOM: "home", END: "end", PRV: "pageup", NXT: "pagedown",
    IC: "insert", DC: "delete",
  };
  const PREFIXES = { "": "shift+", 3: "alt+", 4: "alt+shift+", 5: "ctrl+", 6: "ctrl+shift+", 7: "ctrl+alt+" };
  for (const [key, name] of Object.entries(MODIFIED)) {
    for (const [suffix, prefix] of Object.entries(PREFIXES)) CAPABILITIES[`k${key}${suffix}`] = prefix + name;
  }

  it.for("xterm-256color tmux-256color screen linux rxvt rxvt-unicode vte-256color kitty ms-terminal".split(" "))(
    "reads the keys in the terminfo entry of %s",
    (term, { skip }) => {
      let entry = "";
      try {
        entry = execFileSync("infocmp", ["-1", "-x", term], { encoding: "utf8", stdio: "pipe" });
      } catch {
        skip("this machine has no such entry; Debian's ncurses-term does");
      }
      const keys = [...entry.matchAll(/^\t(k\w+)=(.*),$/gm)]
        .filter(([, name]) => name in CAPABILITIES)
        // rxvt's entry gives Ctrl+Shift+Up the bytes that every terminal uses for Up in application mode.
        .filter(([, name, value]) => !(name.endsWith("6") && /^\\EO[A-D]$/.test(value)));
      const decode = (value: string) =>
        value
          .replaceAll("\\E", "\x1b")
          .replace(/(?<!\\)\^(.)/g, (_, char) => String.fromCharCode(char.charCodeAt(0) ^ 0x40))
          .replace("\\^", "^");
      expect(keys.length).toBeGreaterThan(20);
      expect(keys.map(([, name, value]) => [name, ...names(decode(value), term)])).toEqual(
        keys.map(([, name]) => [name, CAPABILITIES[name]]),
      );
    },
  );

  it.each([
    ["esc", '"escape"'],
    ["shift+ctrl+up", '"ctrl+shift+up"'],
    ["shift+a", '"A"'],
    ["Ctrl-C", '"ctrl+'],
    ["shift+1", "Shift gives"],
    ["f99", "f1 to f35"],
  ])("rejects the name %s", (name, hint) => {
    expect(() => parseKeyName(name)).toThrow(hint);
  });
});

describe("other events", () => {
  it.each([
    ["\x1b[<0;10;5M", { type: "mouse", action: "press", button: "left", row: 5, col: 10 }],
    ["\x1b[<18;300;200m", { action: "release", button: "right", ctrl: true, row: 200, col: 300 }],
    ["\x1b[<36;1;1M", { action: "drag", button: "left", shift: true }],
    ["\x1b[<35;1;1M", { action: "move", button: "none" }],
    ["\x1b[<73;1;1M", { action: "wheel", button: "wheelDown", alt: true }],
    [Buffer.from([0x1b, 0x5b, 0x4d, 32, 232, 37]), { action: "press", button: "left", row: 5, col: 200 }],
    ["\x1b[O", { type: "focus", focused: false }],
    ["\x1b[48;30;100;0;0t", { type: "resize", rows: 30, cols: 100 }],
    ["\x1b[?997;2n", { type: "theme", dark: false }],
    ["\x1b[200~a\r\x1b[A\x03é\r\n\x1b[201~", { type: "paste", text: "a\n\x1b[A\x03é\n" }],
    ["\x1b]11;rgb:0/0/0\x07", { type: "reply" }],
  ])("%j", (bytes, event) => {
    expect(scan([bytes])).toMatchObject([event]);
  });
});

describe("limits", () => {
  const MIB = Buffer.alloc(1 << 20, "x");

  it("takes a paste of 16 MiB whole", () => {
    const [paste] = scan(["\x1b[200~", ...Array(16).fill(MIB), "\x1b[201~"]);
    expect(paste.text.length).toBe(16 << 20);
  });

  it.each([
    ["paste", "\x1b[200~", 33, "\x1b[201~"],
    ["sequence", "\x1b]52;", 1, "\x07"],
  ])("reports a %s that is too long, and recovers", (limit, start, mebibytes, end) => {
    const tokens = scan([start, ...Array(mebibytes).fill(MIB), end, "q"]);
    expect(tokens.slice(-2)).toMatchObject([{ type: "overflow", limit }, { name: "q" }]);
    expect(tokens.slice(0, -2).map(({ text }) => text.length)).toEqual(limit === "paste" ? [32 << 20] : []);
  });
});

describe("any bytes", () => {
  const piece = fc.oneof(
    fc.constantFrom(...Object.keys(KEYS), "\x1b[200~", "\x1b[201~", "\x1b[M", "\x1b]4;", "\x1bP>|", "\x1b\\", ";", "9"),
    fc.uint8Array({ maxLength: 4 }),
  );
  const bytes = fc.array(piece, { size: "medium" }).map((parts) => Buffer.concat(parts.map((p) => Buffer.from(p))));

  it("give the same events however they are split", () => {
    const property = fc.property(bytes, fc.array(fc.nat()), (all, cuts) => {
      const stops = [0, ...cuts.map((cut) => cut % (all.length + 1)).sort((a, b) => a - b), all.length];
      const whole = scan([all]);
      expect(scan(stops.slice(1).map((stop, at) => all.subarray(stops[at], stop)))).toEqual(whole);
      expect(scan([...all].map((byte) => Uint8Array.of(byte)))).toEqual(whole);
    });
    fc.assert(property, { numRuns: 1000 });
  });

  it("give only keys that can be bound, and leave nothing behind after a pause", () => {
    const property = fc.property(bytes, (all) => {
      const scanner = new Scanner();
      const tokens = [...scanner.push(all), ...scanner.flush()];
      expect(tokens.length).toBeLessThanOrEqual(all.length);
      for (const token of tokens) if (token.type === "key") parseKeyName(token.name);
      expect(scanner.unfinished).toBeUndefined();
      expect(scanner.push(Buffer.from("q"))).toMatchObject([{ name: "q" }]);
    });
    fc.assert(property, { numRuns: 1000 });
  });
});
