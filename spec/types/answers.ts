// Not run, only type-checked with the examples: the type of each answer is that of its value.
import { Checkbox, type Choice, cli, Form, NumberInput, RadioGroup, Select, TextInput } from "termstack";

type Same<A, B> = [A] extends [B] ? ([B] extends [A] ? true : false) : false;
const is =
  <Wanted>() =>
  <Actual>(_: Actual, ..._differs: Same<Actual, Wanted> extends true ? [] : [never]) => {};
const message = "";

is<"a" | "b" | undefined>()(await cli.select({ message, choices: [{ label: "a", hint: "x" }, "b"] }));
const mixed = await cli.select({ message, choices: [{ label: "a" }, { label: "b", value: 2 }] });
is<"a" | 2 | undefined>()(mixed);
is<"a"[] | undefined>()(await cli.multiSelect({ message, choices: [{ label: "a", disabled: false }] }));
is<number | undefined>()(await cli.select<number>({ message, choices: [{ label: "a", value: 1 }] }));
is<number | undefined>()(await cli.select({ message, choices: [] as Choice<number>[] }));
is<1 | undefined>()(await cli.search({ message, source: async () => [{ label: "a", value: 1 as const }] }));
is<"a" | 2>()(new RadioGroup({ choices: ["a", { label: "b", value: 2 }] }).getValue());

const settings = await cli.form({
  message,
  fields: {
    host: { label: "Host", control: new TextInput(), validate: (host) => host.length > 0 || "Type a name" },
    port: { label: "Port", control: new NumberInput() },
    tls: { label: "TLS", control: new Checkbox() },
    level: { label: "Log", control: new Select({ choices: ["info", "debug"] }) },
  },
});
is<{ host: string; port: number; tls: boolean; level: "info" | "debug" } | undefined>()(settings);
new Form({ fields: { port: { label: "", control: new NumberInput() } }, onSubmit: ({ port }) => is<number>()(port) });

const answers = await cli.group({
  name: () => cli.prompt({ message }),
  port: ({ name }) => (name === "x" ? cli.number({ message }) : undefined),
});
is<{ name: string; port: number | undefined } | undefined>()(answers);

export const pick = <Value>(choices: Choice<Value>[]): Promise<Value | undefined> => cli.select({ message, choices });

await cli.group({
  name: () => cli.prompt({ message }),
  port: ({ name }: { name: string }) => cli.number({ message: name }),
  last: (earlier) => {
    is<string>()(earlier.name);
    is<number>()(earlier.port);
  },
});
