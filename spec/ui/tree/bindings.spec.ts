import { TextPanel } from "termstack";
import { expect, it } from "vitest";
import { running } from "../../support/screens.js";

it("lets a subclass's keys win over its base class's, and the user's over both", async () => {
  const heard = [];
  class Pager extends TextPanel {
    constructor(options) {
      super(options);
      this.bindKeys({ down: () => heard.push("subclass"), up: () => heard.push("subclass") });
    }
  }
  await (await running(new Pager({ keys: { up: () => heard.push("user") } }))).terminal.press("down", "up");
  expect(heard).toEqual(["subclass", "user"]);
});
