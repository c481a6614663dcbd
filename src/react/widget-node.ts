import { type KeyBindings, Panel } from "../index.js";
import { applyOptions } from "../ui/kit/index.js";
import { boxOptions } from "./box-props.js";
import { ControlledValue } from "./controlled-value.js";
import { ChildPanels, changesBetween, type HostChild, type HostNode, type Props } from "./nodes.js";

type Handler = (...args: unknown[]) => unknown;

/** Calls a handler for a user action, and renders its state updates before the next key is read. */
export type RunHandler = (handler: () => unknown) => unknown;

/** The props that a widget's component passes to the reconciler's host element. */
export interface WidgetElementProps {
  Widget: new (options: never) => Panel;
  /** The component's props, without `ref` and without children that are React nodes. */
  given: Props;
  /** The option that gets the React children: `"children"` as they are, `"body"` in a column, and `"fields"` as controls. */
  childOption: "children" | "body" | "fields" | undefined;
  /** Leaves the widget out of the tree, for a component that shows it as an overlay. */
  floats: boolean;
  /** Asks for a new widget, when this one cannot take a change of its options. */
  replace(): void;
}

const isHandlerName = (name: string): boolean => /^on[A-Z]/.test(name);

type FieldTable = Record<string, { control: unknown }>;

/** Puts the widgets in place of the elements that they were made from. */
function withControls(fields: FieldTable, controls: readonly Panel[]): FieldTable {
  let next = 0;
  const entries = Object.entries(fields).map(([name, field]) => [
    name,
    field.control instanceof Panel ? field : { ...field, control: controls[next++] },
  ]);
  return Object.fromEntries(entries);
}

export class WidgetNode extends ChildPanels implements HostNode {
  panel: Panel | undefined;
  instance: Panel | undefined;
  readonly #runHandler: RunHandler;
  /** One function for each handler prop, so that a new closure in each render changes no option. */
  readonly #handlers = new Map<string, Handler>();
  #props: WidgetElementProps;
  #options: Props = {};
  #controlled: ControlledValue | undefined;
  #keys: [given: unknown, wrapped: KeyBindings] | undefined;
  /** For a form: the controls that were given as elements, in the order of their fields. */
  #controls: Panel[] | undefined;
  #isHidden = false;

  constructor(props: Props, runHandler: RunHandler) {
    super();
    this.#props = props as unknown as WidgetElementProps;
    this.#runHandler = runHandler;
  }

  build(): void {
    const { Widget, given, childOption, floats } = this.#props;
    const children = this.waiting.splice(0);
    if (childOption === "fields") this.#controls = children;
    this.#options = this.#currentOptions();
    const options = { ...this.#options };
    if (given.value !== undefined || given.defaultValue !== undefined)
      options.value = given.value === undefined ? given.defaultValue : given.value;
    if (childOption === "children") options.children = children;
    if (childOption === "body")
      options.body = this.split = new Panel({ ...boxOptions({ flexDirection: "column" }), children });
    this.instance = new Widget(options as never);
    if (given.autoFocus) this.instance.focus();
    this.split ??= this.instance;
    this.panel = floats ? new Panel({ visible: false }) : this.instance;
    if (this.#isControlled) this.#control();
    // A controlled value must be restored even without a handler. Only the instance can tell whether the widget is a
    // control.
    if (this.#isControlled && given.onChange === undefined) this.#apply();
  }

  // A form cannot swap one of its controls, so a form whose elements have changed is made anew.
  override insert(child: HostChild, before?: HostChild): void {
    if (this.#controls) this.#props.replace();
    else super.insert(child, before);
  }

  override remove(child: HostChild): void {
    if (this.#controls) this.#props.replace();
    else super.remove(child);
  }

  update(props: Props): void {
    const before = this.#props.given.value;
    this.#props = props as unknown as WidgetElementProps;
    const { value } = this.#props.given;
    const isControlled = this.#isControlled;
    if (!isControlled) this.dispose();
    const setsValue = !this.#controlled && !Object.is(before, value) && (value !== undefined || !this.#isControl);
    if (isControlled && !this.#controlled) this.#control();
    this.#apply(setsValue ? { value } : undefined);
    this.#controlled?.receive(value);
  }

  setHidden(isHidden: boolean): void {
    this.#isHidden = isHidden;
    this.#apply();
  }

  dispose(): void {
    this.#controlled?.dispose();
    this.#controlled = undefined;
  }

  get #isControl(): boolean {
    return this.instance !== undefined && "getValue" in this.instance && "setValue" in this.instance;
  }

  get #isControlled(): boolean {
    return this.#props.given.value !== undefined && this.#isControl;
  }

  #control(): void {
    const control = this.instance as Panel & { getValue(): unknown; setValue(value: unknown): void };
    this.#controlled = new ControlledValue(this.#props.given.value, (value) => {
      if (Object.is(control.getValue(), value)) return;
      try {
        applyOptions(control, { value });
      } catch {
        // A control that has not declared its value still has this setter, which throws if the value is wrong.
        control.setValue(value);
      }
    });
  }

  #apply(extra?: Props): void {
    const options = this.#currentOptions();
    const changes = changesBetween(this.#options, options);
    this.#options = options;
    try {
      if (changes || extra) applyOptions(this.instance as Panel, { ...changes, ...extra });
    } catch {
      // If an option is invalid, the new widget's constructor throws during a render, where an error boundary can catch
      // the error.
      this.#props.replace();
    }
  }

  #currentOptions(): Props {
    const { value: _value, defaultValue: _defaultValue, autoFocus: _autoFocus, ...options } = this.#props.given;
    for (const name in options)
      if (typeof options[name] === "function" && isHandlerName(name)) options[name] = this.#handler(name);
    if (this.#controlled) options.onChange = this.#handler("onChange");
    if (typeof options.keys === "object" && options.keys) options.keys = this.#wrapped(options.keys as KeyBindings);
    if (this.#controls) options.fields = withControls(options.fields as FieldTable, this.#controls);
    if (this.#isHidden) options.visible = false;
    return options;
  }

  #wrapped(keys: KeyBindings): KeyBindings {
    if (this.#keys?.[0] === keys) return this.#keys[1];
    const wrap = (run: unknown) =>
      typeof run === "function" ? (event: unknown) => this.#runHandler(() => run(event)) : run;
    const entries = Object.entries(keys).map(([name, binding]) => [
      name,
      typeof binding === "object" && binding ? { ...binding, run: wrap(binding.run) } : wrap(binding),
    ]);
    this.#keys = [keys, Object.fromEntries(entries)];
    return this.#keys[1];
  }

  #handler(name: string): Handler {
    const known = this.#handlers.get(name);
    if (known) return known;
    const handler: Handler = (...args) => {
      const run = () => this.#runHandler(() => (this.#props.given[name] as Handler | undefined)?.(...args));
      // A constructor runs while React renders, when no state may be set.
      if (this.instance === undefined) return queueMicrotask(run);
      if (this.#controlled === undefined) return run();
      if (name !== "onChange") return this.#controlled.during(run);
      return this.#props.given.onChange ? this.#controlled.report(args[0], run) : this.#controlled.refuse();
    };
    this.#handlers.set(name, handler);
    return handler;
  }
}
