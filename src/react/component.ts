import type { ReactNode, Ref } from "react";
import { Panel } from "../index.js";
import type { Props } from "./nodes.js";
import { React } from "./peers.js";
import { ELEMENTS } from "./reconciler.js";
import type { WidgetElementProps } from "./widget-node.js";

/** The props that a widget's component has besides the widget's options. */
export type WidgetProps<Options, Widget> = {
  /** Receives the widget instance. */
  ref?: Ref<Widget> | undefined;
  /** Gives the widget the focus when the component mounts. */
  autoFocus?: boolean | undefined;
  /** The initial value of an uncontrolled component, which keeps its own state. Use `value` for a controlled one. */
  defaultValue?:
    | (Options extends {
        /** The value of a control. */
        value?: infer Value | undefined;
      }
        ? Value
        : never)
    | undefined;
} & ("children" extends keyof Options
  ? unknown
  : {
      /** The components inside the widget. */
      children?: ReactNode | undefined;
    });

type Placement = Partial<Pick<WidgetElementProps, "childOption" | "floats">>;

/**
 * Whether `children` is the widget's own option, and not React nodes. Tree's `children` is a function, and a split's
 * may be an array of panels.
 */
const isOption = (children: unknown): boolean =>
  typeof children === "function" || (Array.isArray(children) && children[0] instanceof Panel);

/** The host element for a widget with these props. */
export function useWidget(Widget: WidgetElementProps["Widget"], props: object, placement: Placement = {}): ReactNode {
  const [generation, replace] = React.useReducer((count: number) => count + 1, 0);
  const { ref, children, ...given } = props as Props;
  const hasNodes = "children" in props && !isOption(children);
  if (isOption(children)) given.children = children;
  const childOption = hasNodes ? (placement.childOption ?? "children") : undefined;
  const element: WidgetElementProps = { Widget, given, childOption, floats: placement.floats ?? false, replace };
  return React.createElement(
    ELEMENTS.widget,
    { ...element, ref, key: `${generation} ${childOption}` },
    hasNodes ? (children as ReactNode) : undefined,
  );
}

/**
 * Makes a component of a widget class. The component's props are the widget's options, and its `ref` is the widget.
 * Call this once, outside any component. A widget that cannot take a changed option through `setOptions` is made anew.
 */
export function component<Options extends object | undefined, Widget extends Panel>(
  WidgetClass: new (options: Options) => Widget,
): (props: NonNullable<Options> & WidgetProps<NonNullable<Options>, Widget>) => ReactNode {
  if (WidgetClass !== (Panel as unknown) && !(WidgetClass?.prototype instanceof Panel))
    throw new TypeError(
      `Invalid widget class ${String(WidgetClass?.name ?? WidgetClass)}: expected a subclass of Panel`,
    );
  const WidgetComponent = (props: object) => useWidget(WidgetClass, props);
  WidgetComponent.displayName = WidgetClass.name;
  return WidgetComponent;
}
