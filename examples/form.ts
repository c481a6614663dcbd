// A settings form of 15 fields, with a menu, a command palette and toasts. It prints what was entered.
import { setTimeout as sleep } from "node:timers/promises";
import {
  Checkbox,
  cli,
  Form,
  KeyBar,
  MenuBar,
  NumberInput,
  RadioGroup,
  Screen,
  Select,
  Slider,
  TextInput,
} from "termstack";
import { looks } from "termstack/themes";

const required = (value: string) => value.trim() !== "" || "This cannot be empty";

/** Stands for a question to a server. */
async function isFree(name: string, signal: AbortSignal): Promise<string | boolean> {
  await sleep(400, undefined, { signal });
  return name === "" ? "Give it a name" : name !== "admin" || "That name is taken";
}

const certificate = new Select({ choices: ["Automatic", "Self-signed", "From a file"] });
const form = new Form({
  border: { title: "Server settings" },
  padding: { top: 1, left: 1, right: 1 },
  fields: {
    name: { label: "Name", control: new TextInput({ placeholder: "shop" }), hint: "Try admin", validate: isFree },
    host: { label: "Host", control: new TextInput({ value: "example.com" }), validate: required },
    port: { label: "Port", control: new NumberInput({ value: 443, min: 1, max: 65535, integer: true }) },
    tls: {
      label: "TLS",
      control: new Checkbox({ value: true, label: "Encrypt", onChange: (on) => certificate.setDisabled(!on) }),
    },
    certificate: { label: "Certificate", control: certificate },
    user: { label: "User", control: new TextInput({ value: "deploy" }), validate: required },
    password: { label: "Password", control: new TextInput({ mask: "•" }), hint: "It is not printed" },
    zone: {
      label: "Time zone",
      control: new Select({ choices: Intl.supportedValuesOf("timeZone") }),
      hint: "Type to filter",
    },
    level: { label: "Log level", control: new RadioGroup({ choices: ["errors", "info", "debug"], value: "info" }) },
    workers: { label: "Workers", control: new Slider({ value: 4, min: 1, max: 16 }) },
    cache: { label: "Cache", control: new Slider({ value: 256, max: 1024, step: 64, format: (size) => `${size} MB` }) },
    timeout: { label: "Timeout", control: new NumberInput({ value: 2.5, min: 0, step: 0.5 }), hint: "In seconds" },
    compress: { label: "Compression", control: new Checkbox({ value: true }) },
    backups: { label: "Backups", control: new Checkbox({ label: "Every night" }) },
    notes: {
      label: "Notes",
      control: new TextInput({ multiline: true, wordWrap: true, placeholder: "Anything else" }),
    },
  },
  onSubmit: ({ password, ...values }) => screen.stop(values),
});
const defaults = form.getValues();

function reset(): void {
  form.setValues(defaults);
  screen.toast("The settings are back at their defaults");
}

async function quit(): Promise<void> {
  const isUntouched = JSON.stringify(form.getValues()) === JSON.stringify(defaults);
  if (isUntouched || (await cli.confirm({ message: "Throw away your changes?", default: false }))) screen.stop();
}

const menus = new MenuBar({
  items: [
    {
      label: "Settings",
      items: [
        { label: "Save", key: "ctrl+s", run: () => form.submit() },
        { label: "Reset", run: reset },
        "-",
        { label: "Quit", key: "escape", run: quit },
      ],
    },
    {
      label: "Help",
      items: [
        { label: "Commands", key: "ctrl+p", run: () => screen.palette() },
        { label: "Keys", key: "f1", run: () => screen.help() },
      ],
    },
  ],
});
const footer = new KeyBar({
  items: [
    { key: "tab", desc: "Next" },
    { key: "ctrl+s", desc: "Save" },
    { key: "f10", desc: "Menu" },
    { key: "ctrl+p", desc: "Commands" },
    { key: "esc", desc: "Quit" },
  ],
});
const screen: Screen<object> = new Screen({ look: looks.crisp, header: menus, body: form, footer });
const entered = await screen.run();
if (entered) console.log(JSON.stringify(entered));
