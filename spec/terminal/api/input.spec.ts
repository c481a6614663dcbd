import { createVirtualTerminal } from "termstack/testing";
import { describe, expect, it } from "vitest";
import { sleep } from "../../support/pty.js";

async function initialized(profile = {}, options = {}) {
  const t = createVirtualTerminal(profile);
  await t.initialize(options);
  const queued = async () => {
    const events = [];
    for (let event = await t.input.read({ timeout: 0 }); event; event = await t.input.read({ timeout: 0 })) {
      events.push(event.name ?? event.type);
    }
    return events;
  };
  return { t, queued };
}

const STATUS = { request: "\x1b[5n", recognize: /^\x1b\[(\d)n$/, parse: ([, code]) => Number(code) };
const UNKNOWN = { request: "\x1b[?99n", recognize: /^never$/, parse: () => true };

it("keeps input that nobody reads, in order, with pushed events", async () => {
  const { t, queued } = await initialized({}, { mouse: true });
  await t.type("ab");
  await t.click(2, 2);
  await t.resize(10, 40);
  t.input.push("\x1b[A");
  t.input.push({ type: "focus", focused: true });
  expect(await queued()).toEqual(["a", "b", "mouse", "mouse", "resize", "up", "focus"]);
});

it("tells a lone Escape from Alt by waiting", async () => {
  const { t } = await initialized({}, { escapeTimeout: 10 });
  await t.type("\x1b");
  expect(await t.input.read()).toMatchObject({ name: "escape" });
  const patient = await initialized({}, { escapeTimeout: 30_000 });
  await patient.t.type("\x1b");
  await patient.t.type("x");
  expect(await patient.queued()).toEqual(["alt+x"]);
});

it("answers a batch of queries, without losing the keys typed meanwhile", async () => {
  const { t, queued } = await initialized({ replyDelay: 30 });
  const answers = t.input.query([UNKNOWN, STATUS]);
  await t.type("abc");
  expect(await answers).toEqual([undefined, 0]);
  await t.type("d");
  expect(await queued()).toEqual(["a", "b", "c", "d"]);
});

it("reads modified F3 as a key unless a cursor report is owed", async () => {
  const { t, queued } = await initialized();
  expect(await t.cursor.position.get()).toEqual({ row: 1, col: 1 });
  await t.type("\x1b[1;2R");
  expect(await queued()).toEqual(["shift+f3"]);
});

it("ends reads on abort, shutdown and the end of input", async () => {
  const { t } = await initialized();
  expect(await t.input.read({ signal: AbortSignal.timeout(5) })).toBeUndefined();
  const pending = t.input.read();
  await t.shutdown();
  expect(await pending).toBeUndefined();
  await t.initialize();
  await t.type("z");
  await t.endInput();
  const names = [];
  for await (const event of t.input.events()) names.push(event.name);
  expect(names).toEqual(["z"]);
});

it("says once that the queue was full, and then recovers", async () => {
  const { t, queued } = await initialized();
  await t.type("x".repeat(100_500));
  const events = await queued();
  expect([events.length, events.at(-1)]).toEqual([100_001, "overflow"]);
  await t.type("y");
  expect(await queued()).toEqual(["y"]);
});

describe("keys that are easy to misread", () => {
  async function namesOf(env, ...steps) {
    const terminal = createVirtualTerminal({ env });
    await terminal.initialize({ mouse: true });
    for (const step of steps) await (typeof step === "number" ? sleep(step) : terminal.type(step));
    const names = [];
    for (
      let event = await terminal.input.read({ timeout: 0 });
      event;
      event = await terminal.input.read({ timeout: 0 })
    )
      names.push(event.name ?? event.type);
    await terminal.shutdown();
    return names;
  }

  it("trusts the modifier bits under Caps Lock", async () => {
    expect(await namesOf({}, "\x1b[27;5;67~\x1b[67;5u\x1b[27;6;67~")).toEqual(["ctrl+c", "ctrl+c", "ctrl+shift+c"]);
  });

  it("reads st's Delete by TERM", async () => {
    expect(await namesOf({ TERM: "st-256color" }, "\x1b[P\x1b[Mabc")).toEqual(["delete", "ctrl+delete", "a", "b", "c"]);
  });

  it("never types a mouse report that a slow link has split", async () => {
    expect(await namesOf({}, "\x1b", 200, "[<0;10;2M")).toEqual(["escape", "mouse"]);
  });

  it("delivers a Ctrl-J that comes long after an Enter", async () => {
    expect(await namesOf({}, "\r", 400, "\n")).toHaveLength(2);
  });
});
