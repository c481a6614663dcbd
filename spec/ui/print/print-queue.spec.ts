import { Label, Panel, TextPanel } from "termstack";
import { Markdown } from "termstack/documents";
import { expect, it } from "vitest";
import { Feed } from "../../support/feed.js";
import { running, runningInSmallWindow } from "../../support/screens.js";

const inline = (body, options = {}) => running(body, { ...options, screen: { inline: true, ...options.screen } });

const history = (terminal) => terminal.screenLines({ scrollback: true });

const numbered = (count) => Array.from({ length: count }, (_, index) => `row ${index}`);

it("sends the finished rows of a growing panel to the scrollback, with later prints after it", async () => {
  const { terminal, screen } = await inline(new Label({ text: ">" }), { rows: 5, cols: 9 });
  const feed = new Feed({ border: {} });
  screen.print(feed);
  feed.change({ lines: [...numbered(8), "draft"] });
  terminal.output.print("later");
  const boxed = (lines) => ["┌───────┐", ...lines.map((line) => `│${line.padEnd(7)}│`), "└───────┘", "later", ">"];
  expect(await history(terminal)).toEqual(boxed([...numbered(8), "draft"]));
  feed.change({ lines: numbered(12), hasEnded: true });
  expect(await history(terminal)).toEqual(boxed(numbered(12)));
});

it("prints what a full Screen was given once it ends", async () => {
  const { terminal, screen, done } = await running(new TextPanel({ lines: ["body"] }));
  screen.print(new Label({ text: "kept" }));
  expect(await terminal.screenText()).toBe("body");
  screen.stop();
  await done;
  expect(await history(terminal)).toEqual(["kept"]);
});

it.each([
  ["grows", (label) => label.setText("a\nb\nc")],
  ["goes", (label) => label.hide()],
])("prints each row once when what is above a growing panel %s", async (_, change) => {
  const { terminal, screen, done } = await runningInSmallWindow(
    new Label({ text: "live" }),
    {},
    { inline: true, clear: true },
  );
  const [label, reply] = [new Label({ text: "head" }), new Markdown({ streaming: true })];
  screen.print(new Panel({ children: [label, reply] }));
  for (const word of ["one", "two", "three", "four"]) {
    reply.append(`- ${word}\n`);
    screen.render();
    if (word === "two") change(label);
  }
  reply.end();
  screen.render();
  screen.stop();
  await done;
  expect(await terminal.screenLines({ scrollback: true })).toEqual(["head", "• one", "• two", "• three", "• four"]);
});
