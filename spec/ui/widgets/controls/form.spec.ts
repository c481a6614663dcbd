import { Checkbox, Form, NumberInput, renderToString, TextInput } from "termstack";
import { describe, expect, it, vi } from "vitest";
import { sleep } from "../../../support/pty.js";
import { running, runningInSmallWindow } from "../../../support/screens.js";

describe("Form", () => {
  it("aligns labels, shows a hint and faults at their fields, and submits typed values", async () => {
    const onSubmit = vi.fn();
    const form = new Form({
      onSubmit,
      fields: {
        host: {
          label: "名前",
          hint: "A name",
          control: new TextInput(),
          validate: async (host) => host !== "" || "Type a name",
        },
        off: { label: "Off", control: new Checkbox({ disabled: true }), validate: () => false },
        port: { label: "Port number", control: new NumberInput({ value: 1, min: 1 }) },
      },
    });
    const { terminal } = await running(form, { cols: 40 });
    expect(await terminal.screenLines()).toEqual([
      "› 名前",
      "               A name",
      "  Off          □",
      "  Port number  1",
    ]);
    await terminal.press("enter", "enter");
    expect((await terminal.screenLines()).slice(0, 2)).toEqual(["› 名前", "               ! Type a name"]);
    await terminal.type("a");
    expect(await terminal.screenText()).not.toContain("Type a name");
    await terminal.press("enter", "0", "enter");
    expect(onSubmit.mock.calls).toEqual([[{ host: "a", off: false, port: 10 }]]);
  });

  it("scrolls to its first fault, and submits nothing that changed during a check", async () => {
    const field = (label, validate) => ({ label, validate, control: new TextInput() });
    const fields = {
      ...Array.from({ length: 15 }, (_, at) =>
        field(`F${at}`, (value) => at !== 12 || sleep(30).then(() => value !== "")),
      ),
    };
    const form = new Form({ fields });
    const { terminal } = await running(form, { rows: 4 });
    expect(await form.submit()).toBe(false);
    expect(await terminal.screenText()).toMatch(/› F12.*\n.*! That is not/);
    await terminal.type("x");
    const submitted = form.submit();
    fields[12].control.setValue("");
    expect(await submitted).toBe(false);
  });
});

describe("a form", () => {
  it("shows a check that fails, and stays", async () => {
    const validate = () => Promise.reject(new Error("offline"));
    const form = new Form({ fields: { user: { label: "User", control: new TextInput(), validate } } });
    const { terminal } = await runningInSmallWindow(form);
    expect(await form.submit()).toBe(false);
    await terminal.waitFor("! The check failed: offline");
  });

  it("hides the label of a hidden control, and does not check what cannot be changed", async () => {
    const [host, id] = [new TextInput(), new TextInput({ readOnly: true })];
    const validate = () => "wrong";
    const fields = { host: { label: "Host", control: host, validate }, id: { label: "Id", control: id, validate } };
    const form = new Form({ fields: { tls: { label: "TLS", control: new Checkbox() }, ...fields } });
    const { terminal } = await runningInSmallWindow(form);
    host.hide();
    expect(await form.submit()).toBe(true);
    await terminal.waitFor(/^› TLS +□\n {2}Id$/);
    host.hide(false);
    await terminal.waitFor(/Host\n {2}Id$/);
  });

  it("leaves no gap for a hidden field", async () => {
    const fields = Object.fromEntries([..."abcd"].map((label) => [label, { label, control: new Checkbox() }]));
    const { terminal } = await runningInSmallWindow(new Form({ fields, gap: 1 }));
    for (const name of "ac") fields[name].control.hide();
    await terminal.waitFor(/^› b +□\n\n {2}d +□$/);
  });

  it("fits its labels to a new width", async () => {
    const make = () =>
      new Form({ fields: { a: { label: "Billing address, first line", control: new TextInput({ value: "here" }) } } });
    for (const [from, to] of [
      [70, 30],
      [24, 80],
    ]) {
      const [resized, fresh] = [
        await runningInSmallWindow(make(), { cols: from }),
        await runningInSmallWindow(make(), { cols: to }),
      ];
      await resized.terminal.resize(8, to);
      expect(await resized.terminal.screenText()).toBe(await fresh.terminal.screenText());
    }
  });

  it("sets all values or none", () => {
    const fields = {
      a: { label: "A", control: new TextInput({ value: "old" }) },
      n: { label: "N", control: new NumberInput({ max: 5 }) },
    };
    const form = new Form({ fields });
    expect(() => form.setValues({ a: "new", n: 9 })).toThrow("expected a number of at most 5");
    expect(form.getValues().a).toBe("old");
  });
});

it("drops a message once another field has made the value right", async () => {
  const [first, second] = [new TextInput({ value: "a" }), new TextInput({ value: "ab" })];
  const repeat = { label: "Again", control: second, validate: (text) => text === first.getValue() || "They differ" };
  const { terminal } = await running(new Form({ fields: { first: { label: "Word", control: first }, repeat } }));
  await terminal.press("tab", "shift+tab");
  await terminal.waitFor("They differ");
  await terminal.type("b");
  expect(await terminal.screenText()).not.toContain("They differ");
});

it("breaks no word of a label while the control has room", async () => {
  const form = new Form({
    fields: { priority: { label: "Priority level", control: new TextInput({ value: "high" }) } },
  });
  const { terminal } = await running(form, { cols: 22 });
  expect((await terminal.screenLines()).map((line) => line.slice(2))).toEqual(["Priority  high", "level"]);
});

describe("with a control that needs 20 columns", () => {
  const formWith = (host) =>
    new Form({
      fields: {
        host: { label: "Host", control: host },
        user: { label: "User name", control: new TextInput({ value: "ada" }) },
      },
    });
  const ABOVE = ["  Host", "  localhost", "  User name", "  ada"];

  it.each([
    [40, ["  Host       localhost", "  User name  ada"]],
    [30, ["  Host    localhost", "  User    ada", "  name"]],
    [26, ABOVE],
  ])("keeps the controls aligned and the labels whole in %i columns", (width, rows) => {
    const form = formWith(new TextInput({ value: "localhost", minWidth: 20 }));
    expect(renderToString(form, { width, fidelity: "plain" }).split("\n")).toEqual(rows);
  });

  it("moves every label when that minimum is set later", async () => {
    const host = new TextInput({ value: "localhost" });
    const { terminal } = await running(formWith(host), { cols: 26 });
    host.setOptions({ minWidth: 20 });
    await terminal.press();
    expect(await terminal.screenLines()).toEqual(["› Host", ...ABOVE.slice(1)]);
  });
});
