import { Label, Panel } from "termstack";
import { expect, it } from "vitest";
import { shown } from "../../../support/screens.js";

it("shows a text that has grown as it shows the same text given whole", async () => {
  const whole = "one two three four\n\nfive\r\nsix seven \x1b[1meight\nnine ten";
  const label = new Label();
  const { frame } = shown(new Panel({ children: [label] }), 8, 12);
  for (let length = 1; length <= whole.length; length += 2) {
    const text = whole.slice(0, length);
    label.setText(text);
    expect(await frame()).toEqual(await shown(new Panel({ children: [new Label({ text })] }), 8, 12).frame());
  }
});
