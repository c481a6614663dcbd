// The components that have ink's names.
import type { ReactNode, Ref } from "react";
import type { Panel } from "../index.js";
import { useOwnApp } from "./app.js";
import type { BoxProps } from "./box-props.js";
import { React } from "./peers.js";
import { ELEMENTS } from "./reconciler.js";
import type { TextProps } from "./text-props.js";

// Box and Text are host elements themselves. A function around each would double the work of every render.

/** A flexbox container: a row by default, sized by its content. Its `ref` is a `Panel`. */
export const Box = ELEMENTS.box as unknown as (
  props: BoxProps & { children?: ReactNode | undefined; ref?: Ref<Panel> | undefined },
) => ReactNode;

/** Styled text. A `Text` may hold strings and other `Text` elements. */
export const Text = ELEMENTS.text as unknown as (props: TextProps & { children?: ReactNode | undefined }) => ReactNode;

/** Takes the spare room along the axis of its `Box`. */
export function Spacer(): ReactNode {
  return React.createElement(Box, { flexGrow: 1 });
}

/** Props of {@link Newline}. */
export interface NewlineProps {
  /** How many line breaks. Default 1. */
  count?: number | undefined;
}

/** Line breaks inside a `Text`. */
export function Newline({ count = 1 }: NewlineProps): ReactNode {
  return React.createElement(Text, null, "\n".repeat(count));
}

/** Props of {@link Static}. */
export interface StaticProps<Item> {
  /** The items. Only those that are added at the end are printed. */
  items: readonly Item[];
  /** Renders one item. Give the element a `key`. */
  children: (item: Item, index: number) => ReactNode;
  /** The props of the `Box` around each batch of new items. */
  style?: BoxProps | undefined;
}

/** Prints each item once, above the app. A full-screen app prints the items when it ends. */
export function Static<Item>({ items, children, style }: StaticProps<Item>): ReactNode {
  const app = useOwnApp();
  const batch = React.useRef<Panel>(null);
  const [from, setFrom] = React.useState(0);
  // StrictMode runs an effect twice before the state changes.
  const printedUpTo = React.useRef(0);
  const { length } = items;
  React.useLayoutEffect(() => {
    if (length > printedUpTo.current && batch.current) app.print(batch.current);
    printedUpTo.current = length;
    setFrom(length);
  }, [app, length]);
  if (from >= length) return null;
  const fresh = items.slice(from).map((item, at) => children(item, from + at));
  return React.createElement(
    Box,
    { display: "none" },
    React.createElement(Box, { flexDirection: "column", ...style, ref: batch }, fresh),
  );
}
