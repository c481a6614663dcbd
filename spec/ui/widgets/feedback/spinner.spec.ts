import { Panel, Spinner } from "termstack";
import { expect, it, vi } from "vitest";
import { sleep } from "../../../support/pty.js";
import { running } from "../../../support/screens.js";

const inline = (body, options = {}) => running(body, { ...options, screen: { inline: true, ...options.screen } });

it("moves a spinner only while it shows", async () => {
  const spinner = new Spinner({ label: "Busy", sprites: ["", "a", "b"], stepsize: 30 });
  const content = vi.fn();
  const { terminal } = await inline(new Panel({ children: [spinner, new Panel({ content })] }));
  await terminal.waitFor("a Busy");
  await terminal.waitFor("b Busy");
  spinner.hide();
  await sleep(80);
  content.mockClear();
  await sleep(100);
  expect(content).not.toHaveBeenCalled();
});
