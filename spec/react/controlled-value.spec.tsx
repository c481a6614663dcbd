import { createRef, startTransition, useState } from "react";
import { Checkbox, Text, TextInput } from "termstack/react";
import { expect, it } from "vitest";
import { mounted } from "../support/react.js";

const SCHEDULES = {
  "at once": (work) => work(),
  "in a microtask": queueMicrotask,
  "in a transition": startTransition,
  "after 15 ms": (work) => setTimeout(work, 15),
};

function Field({ schedule = SCHEDULES["at once"], change = (text) => text, ref = undefined }) {
  const [value, setValue] = useState("");
  return (
    <>
      <TextInput
        ref={ref}
        value={value}
        onChange={(text) => void schedule(() => setValue((old) => change(text) ?? old))}
      />
      <Text>state {value}.</Text>
    </>
  );
}

for (const [name, schedule] of Object.entries(SCHEDULES))
  it.each([
    ["keeps", (text) => text],
    ["changes", (text) => text.toUpperCase()],
  ])(`loses no key when the parent %s the text ${name}`, async (_, change) => {
    const ref = createRef();
    const { terminal, lines } = await mounted(<Field schedule={schedule} change={change} ref={ref} />);
    terminal.input.push("one four\x1b[D\x1b[D\x1b[D\x1b[D");
    for (const letter of "two ") {
      terminal.input.push(letter);
      await new Promise((resolve) => setTimeout(resolve, 6));
    }
    await terminal.paste("three ");
    const text = change("one two three four");
    await terminal.waitFor(`${text}\nstate ${text}.`);
    expect(await lines()).toEqual([text, `state ${text}.`]);
    expect(await terminal.screenCursor()).toMatchObject({ col: 15 });
  });

it("takes back what the parent refuses", async () => {
  const digits = (text) => (/^\d*$/.test(text) ? text : undefined);
  const { terminal, lines } = await mounted(<Field change={digits} />);
  await terminal.type("x");
  await terminal.waitFor(/^\nstate/);
  await terminal.type("1a2b3");
  expect(await lines()).toEqual(["123", "state 123."]);
});

it("holds a value that has no handler, and leaves a defaultValue alone", async () => {
  const [fixed, free] = [createRef(), createRef()];
  const both = (defaultValue) => (
    <>
      <Checkbox ref={fixed} value={false} />
      <TextInput ref={free} defaultValue={defaultValue} />
    </>
  );
  const { terminal, app } = await mounted(both("a"));
  await terminal.press("space", "tab", "b");
  app.rerender(both("z"));
  expect([fixed.current.getValue(), free.current.getValue()]).toEqual([false, "ab"]);
});
