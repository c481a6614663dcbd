import { Label, List, Panel, Screen, TextInput } from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { expect, it } from "vitest";
import { Feed } from "../../support/feed.js";
import { sleep } from "../../support/pty.js";
import { running } from "../../support/screens.js";

const inline = (body, options = {}) => running(body, { ...options, screen: { inline: true, ...options.screen } });

const history = (terminal) => terminal.screenLines({ scrollback: true });

it.each([{ tty: false }, { env: { CI: "1" } }])("only appends with %j", async (profile) => {
  const terminal = createVirtualTerminal(profile);
  const label = new Label({ text: "first" });
  const screen = new Screen({ terminal, inline: true, body: label });
  const done = screen.run();
  const feed = new Feed();
  screen.print(feed);
  screen.print(new List({ items: ["x"] }));
  for (const lines of [["dra"], ["a", "b"]]) await sleep(20).then(() => feed.change({ lines }));
  feed.change({ hasEnded: true });
  label.setText("last");
  await terminal.waitFor("x");
  screen.stop();
  await done;
  expect(await history(terminal)).toEqual(["a", "b", "x", "last"]);
  expect(terminal.takeOutput()).not.toMatch(/\x1b\[\d*[AJ]/);
});

it("reads out the row that has the focus to a screen reader", async () => {
  const body = new Panel({ children: [new TextInput({ prefix: "> " }), new List({ items: ["a", "b"] })] });
  const { terminal } = await inline(body, { env: { ACCESSIBLE: "1" } });
  await terminal.press("h", "i", "tab", "down");
  expect(await history(terminal)).toEqual([">", "a", "b", "> hi", "a", "b"]);
});
