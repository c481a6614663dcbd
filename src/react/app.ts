import type { Context } from "react";
import type { InputEvent, Panel, Screen } from "../index.js";
import type { FocusStops } from "./focus.js";
import { React } from "./peers.js";

/** A type of event, or the keys and pastes that no widget has handled. */
export type Channel = InputEvent["type"] | "unhandled";

/** What the components and hooks of one `render` call share. */
export interface App {
  readonly screen: Screen;
  /** True under `renderToString`. */
  readonly isPrinted: boolean;
  readonly focusStops: FocusStops;
  readonly exit: (errorOrResult?: unknown) => void;
  print(panel: Panel): void;
  size(): { rows: number; cols: number };
  /** Returns the function that ends the subscription. A listener for keys or pastes keeps the app running. */
  listen(type: Channel, listener: (event: InputEvent) => void): () => void;
  hasListener(type: Channel): boolean;
}

export const AppContext: Context<App | undefined> = React.createContext<App | undefined>(undefined);

export function useOwnApp(): App {
  const app = React.useContext(AppContext);
  if (app) return app;
  throw new Error('This hook or component works only under render() or renderToString() of "termstack/react"');
}
