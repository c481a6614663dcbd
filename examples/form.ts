// A form on two tabs, with fields, a list, buttons and a dialog. It prints what was entered.
import { ButtonBar, Dialog, KeyBar, List, Panel, PanelSet, Screen, TabStrip, TextInput } from "termstack";

const titled = (title: string) => ({ border: { title, align: "left" }, padding: { left: 1, right: 1 } }) as const;

const name = new TextInput({ ...titled("Name"), placeholder: "Who is signing up?" });
const email = new TextInput({ ...titled("Email"), placeholder: "name@example.com" });
const password = new TextInput({ ...titled("Password"), mask: "•" });
const plan = new List({ ...titled("Plan"), items: ["Free", "Team", "Enterprise"] });
const notes = new TextInput({ ...titled("Notes"), name: "Notes", multiline: true, wordWrap: true, scrollbar: true });

const pages = new PanelSet({
  children: [new Panel({ name: "Account", children: [name, email, password, plan] }), notes],
});
const tabs = new TabStrip({ items: ["Account", "Notes"], onSelect: (id) => pages.select(id) });
const buttons = new ButtonBar({ items: ["Save", "Cancel"], onActivate: (id) => (id === "Save" ? save() : cancel()) });
const body = new Panel({ padding: { top: 1, left: 2, right: 2 }, children: [tabs, pages, buttons] });
const screen = new Screen<object>({ body, footer: new KeyBar() });

async function save(): Promise<void> {
  if (email.getValue().includes("@")) {
    screen.stop({ name: name.getValue(), email: email.getValue(), plan: plan.getSelected(), notes: notes.getValue() });
    return;
  }
  await new Dialog({ border: { title: "Not saved" }, prompt: "The email address needs an @." }).run(screen);
  tabs.select("Account");
  email.focus();
}

async function cancel(): Promise<void> {
  const isEmpty = [name, email, password, notes].every((field) => field.getValue() === "");
  const question = new Dialog({ prompt: "Throw away what you have typed?", buttons: "yesNo", default: "no" });
  if (isEmpty || (await question.run(screen)) === "yes") screen.stop();
}

const entered = await screen.run({
  keys: {
    "ctrl+t": { desc: "Other tab", run: () => tabs.select(tabs.getSelected() === "Notes" ? "Account" : "Notes") },
    "ctrl+s": { desc: "Save", run: save },
    escape: { desc: "Cancel", run: cancel },
  },
});
if (entered) console.log(JSON.stringify(entered));
