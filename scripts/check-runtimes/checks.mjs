// What a user does with each program of programs/main.mjs, and what the user must see.
import assert from "node:assert/strict";

const CTRL_G = "\x07";

export const checks = {
  async entries(session) {
    await session.waitFor("all loaded");
    assert.equal(session.colorOf("all loaded"), 1, "the text is not red");
  },
  async task(session) {
    await session.waitFor("finished");
    assert.match(session.rows.join("\n"), /^logged\n\S+ Working.*\nfinished/);
  },
  async prompt(session) {
    await session.waitFor("Name");
    session.type("Ada");
    await session.waitFor("Ada");
    session.type("\r");
    await session.waitFor("Hello, Ada");
  },
  async screen(session) {
    await session.waitFor("Frame");
    assert(session.isFullScreen, "the alternate screen is off");
    session.type("x");
    await session.waitFor("柿x");
    session.type(CTRL_G);
  },
  async markdown(session) {
    await session.waitFor("const answer = 42;");
    assert.notEqual(session.colorOf("const"), session.colorOf("42"), "the fence is not highlighted");
    session.type(CTRL_G);
  },
  async react(session) {
    await session.waitFor("count 0");
    session.type("+");
    await session.waitFor("count 1");
    session.type("q");
  },
  async pane(session) {
    await session.waitFor("ready");
    session.type("word\r");
    await session.waitFor("got word");
    session.type("\r");
  },
};
