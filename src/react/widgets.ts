// A component for each widget of the root entry.
import type { ReactElement, ReactNode } from "react";
import * as widgets from "../index.js";
import { useOwnApp } from "./app.js";
import { component, useWidget, type WidgetProps } from "./component.js";
import { React } from "./peers.js";
import { asInput } from "./reconciler.js";

/** The props of a widget's component: the widget's options, `ref`, `autoFocus`, and `defaultValue` for a control. */
export type PropsOf<Options, Widget> = Options & Omit<WidgetProps<Options, Widget>, "children">;

/** The props of a widget that holds other components. */
export type ParentProps<Options, Widget> = Omit<Options, "children"> & {
  /** The components inside the widget. */
  children?: ReactNode | undefined;
} & Pick<WidgetProps<Options, Widget>, "ref" | "autoFocus">;

/** The `Bar` widget. */
export const Bar: (props: PropsOf<widgets.BarOptions, widgets.Bar>) => ReactNode = component(widgets.Bar);
/** The `BarChart` widget. */
export const BarChart: (props: PropsOf<widgets.BarChartOptions, widgets.BarChart>) => ReactNode = component(
  widgets.BarChart,
);
/** The `Button` widget. */
export const Button: (props: PropsOf<widgets.ButtonWidgetOptions, widgets.Button>) => ReactNode = component(
  widgets.Button,
);
/** The `Checkbox` widget. */
export const Checkbox: (props: PropsOf<widgets.CheckboxOptions, widgets.Checkbox>) => ReactNode = component(
  widgets.Checkbox,
);
/** The `FilePicker` widget. */
export const FilePicker: (props: PropsOf<widgets.FilePickerOptions, widgets.FilePicker>) => ReactNode = component(
  widgets.FilePicker,
);
/** The `KeyBar` widget. */
export const KeyBar: (props: PropsOf<widgets.KeyBarOptions, widgets.KeyBar>) => ReactNode = component(widgets.KeyBar);
/** The `Label` widget. */
export const Label: (props: PropsOf<widgets.LabelWidgetOptions, widgets.Label>) => ReactNode = component(widgets.Label);
/** The `Menu` widget. */
export const Menu: (props: PropsOf<widgets.MenuOptions, widgets.Menu>) => ReactNode = component(widgets.Menu);
/** The `MenuBar` widget. */
export const MenuBar: (props: PropsOf<widgets.MenuBarOptions, widgets.MenuBar>) => ReactNode = component(
  widgets.MenuBar,
);
/** The `NumberInput` widget. */
export const NumberInput: (props: PropsOf<widgets.NumberInputOptions, widgets.NumberInput>) => ReactNode = component(
  widgets.NumberInput,
);
/** The `ProgressBar` widget. */
export const ProgressBar: (props: PropsOf<widgets.ProgressBarWidgetOptions, widgets.ProgressBarWidget>) => ReactNode =
  component(widgets.ProgressBar);
/** The `Rule` widget. */
export const Rule: (props: PropsOf<widgets.RuleOptions, widgets.Rule>) => ReactNode = component(widgets.Rule);
/** The `Slider` widget. */
export const Slider: (props: PropsOf<widgets.SliderOptions, widgets.Slider>) => ReactNode = component(widgets.Slider);
/** The `Sparkline` widget. */
export const Sparkline: (props: PropsOf<widgets.SparklineOptions, widgets.Sparkline>) => ReactNode = component(
  widgets.Sparkline,
);
/** The `Spinner` widget. */
export const Spinner: (props: PropsOf<widgets.SpinnerWidgetOptions, widgets.Spinner>) => ReactNode = component(
  widgets.Spinner,
);
/** The `TabStrip` widget. */
export const TabStrip: (props: PropsOf<widgets.TabStripOptions, widgets.TabStrip>) => ReactNode = component(
  widgets.TabStrip,
);
/** The `TaskList` widget. */
export const TaskList: (props: PropsOf<widgets.TaskListOptions, widgets.TaskList>) => ReactNode = component(
  widgets.TaskList,
);
/** The `TextInput` widget. */
export const TextInput: (props: PropsOf<widgets.TextInputOptions, widgets.TextInput>) => ReactNode = component(
  widgets.TextInput,
);
/** The `TextPanel` widget. */
export const TextPanel: (props: PropsOf<widgets.TextPanelOptions, widgets.TextPanel>) => ReactNode = component(
  widgets.TextPanel,
);

/** The `ButtonBar` widget. */
export function ButtonBar<const Id = widgets.ResponseId>(
  props: PropsOf<widgets.ButtonBarOptions<Id>, widgets.ButtonBar<Id>>,
): ReactNode {
  return useWidget(widgets.ButtonBar, props);
}

/** A field of {@link Form}. Its control may be an element, such as `<TextInput />`. */
export type FieldProps<Value> = Omit<widgets.Field<Value>, "control"> & {
  /** The control: an element, or a widget that stays the same between renders. */
  control: ReactElement | widgets.Control<Value>;
};

/** Props of {@link Form}. */
export type FormProps<Values> = Omit<PropsOf<widgets.FormOptions<Values>, widgets.Form<Values>>, "fields"> & {
  /** The fields, by name. */
  fields: { [Name in keyof Values]: FieldProps<Values[Name]> };
};

/** The `Form` widget. An element has no value type, so name the type of the values: `<Form<{ host: string }> … />`. */
export function Form<Values>(props: FormProps<Values>): ReactNode {
  const children = Object.entries<FieldProps<never>>(props.fields as never).flatMap(([key, { control }]) =>
    React.isValidElement(control) ? React.cloneElement(control, { key }) : [],
  );
  return useWidget(widgets.Form, children.length > 0 ? { ...props, children } : props, { childOption: "fields" });
}

/** The `List` widget. */
export function List<Item = string>(props: PropsOf<widgets.ListOptions<Item>, widgets.List<Item>>): ReactNode {
  return useWidget(widgets.List, props);
}

/** The `RadioGroup` widget. */
export function RadioGroup<const Given extends string | widgets.Choice<unknown> = string>(
  props: PropsOf<widgets.ChoiceOptions<Given>, widgets.RadioGroup<Given>>,
): ReactNode {
  return useWidget(widgets.RadioGroup, props);
}

/** The `Select` widget. */
export function Select<const Given extends string | widgets.Choice<unknown> = string>(
  props: PropsOf<widgets.ChoiceOptions<Given>, widgets.Select<Given>>,
): ReactNode {
  return useWidget(widgets.Select, props);
}

/** The `Table` widget. */
export function Table<Row>(props: PropsOf<widgets.TableOptions<Row>, widgets.Table<Row>>): ReactNode {
  return useWidget(widgets.Table, props);
}

/** The `Tree` widget. */
export function Tree<Item>(props: PropsOf<widgets.TreeOptions<Item>, widgets.Tree<Item>>): ReactNode {
  return useWidget(widgets.Tree, props);
}

/** A `Panel`: a leaf with `content`, or a split that divides its room among its children. */
export function Panel(props: ParentProps<widgets.PanelOptions, widgets.Panel>): ReactNode {
  return useWidget(widgets.Panel, props);
}

/** The `PanelSet` widget. Each child needs a `name`. */
export function PanelSet(props: ParentProps<widgets.PanelSetOptions, widgets.PanelSet>): ReactNode {
  return useWidget(widgets.PanelSet, props);
}

/** The `Collapsible` widget. Its children are its body. */
export function Collapsible(props: ParentProps<widgets.CollapsibleOptions, widgets.Collapsible>): ReactNode {
  return useWidget(widgets.Collapsible, props, { childOption: "body" });
}

/** Props of {@link Dialog}. */
export type DialogProps<Id> = widgets.DialogOptions<Id> &
  ParentProps<object, widgets.Dialog<Id>> & {
    /** Called with the id of the button that the user chose, or with `undefined` after Escape. */
    onClose?: ((id: Id | undefined) => void) | undefined;
  };

/**
 * The `Dialog` widget, which opens above the app when it mounts and closes when it unmounts. Its children are its body.
 */
export function Dialog<const Id = widgets.ResponseId>({ onClose, ref, ...props }: DialogProps<Id>): ReactNode {
  const { screen, isPrinted, exit } = useOwnApp();
  const [dialog, setDialog] = React.useState<widgets.Dialog<Id> | null>(null);
  const close = React.useEffectEvent((id: Id | undefined) => onClose?.(id));
  React.useImperativeHandle(ref, () => dialog as widgets.Dialog<Id>, [dialog]);
  React.useLayoutEffect(() => {
    if (dialog === null || isPrinted) return undefined;
    const unmounted = new AbortController();
    const { signal } = unmounted;
    dialog
      .run(screen, { signal })
      .then((id) => signal.aborted || asInput(() => close(id as Id | undefined)))
      .catch((error) => signal.aborted || exit(error));
    return () => unmounted.abort();
  }, [dialog, screen, isPrinted, exit]);
  return useWidget(widgets.Dialog, { ...props, ref: setDialog }, { childOption: "body", floats: !isPrinted });
}
