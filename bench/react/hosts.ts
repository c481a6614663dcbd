// Loads ink or termstack/react behind one interface.
import { createRequire } from "node:module";
import type * as Ink from "ink";
import type * as React from "react";
import type { Streams } from "../lib/moves.js";

/** What the apps are built from. The types are ink's, because the apps are ink apps. */
export type Kit = Pick<typeof Ink, "Box" | "Text" | "Static" | "useInput"> & { React: typeof React };

/** Renders an element, and writes its frame before returning. */
export type Show = (element: React.ReactElement) => void;

export interface Host extends Kit {
  /** Renders on the process's terminal, with the default options. */
  render(element: React.ReactElement): unknown;
  /** Renders on `streams`, without a limit on the frame rate. */
  mount(element: React.ReactElement, streams: Streams): Promise<Show>;
}

/** The linked termstack resolves React in the repository, and ink resolves React here. An app must use its host's copy. */
const reactOf = (entry: string): typeof React => createRequire(import.meta.resolve(entry))("react");

export const HOSTS: Record<string, () => Promise<Host>> = {
  async ink() {
    const ink = await import("ink");
    const options: Ink.RenderOptions = {
      maxFps: 0,
      incrementalRendering: true,
      patchConsole: false,
      interactive: true,
    };
    return {
      ...ink,
      React: reactOf("ink"),
      mount: async (element, streams) => ink.render(element, { ...streams, ...options }).rerender,
    };
  },
  async termstack() {
    const ours = await import("termstack/react");
    return {
      ...(ours as unknown as Kit),
      React: reactOf("termstack/react"),
      render: ours.render,
      async mount(element, { stdin, stdout }) {
        const { createTerminal } = await import("termstack");
        const app = ours.render(element, { terminal: createTerminal({ input: stdin, output: stdout }) });
        return (next) => {
          app.rerender(next);
          app.screen.render();
        };
      },
    };
  },
};

/** Throws unless the process has loaded exactly one build of React, and that build is for production. */
export function checkReact(): void {
  const { cache } = createRequire(import.meta.url);
  // Node also caches the files that it only scans for export names.
  const builds = Object.keys(cache).filter((path) => path.includes("/react/cjs/react.") && cache[path]?.loaded);
  if (builds.length !== 1 || !builds[0].endsWith("react.production.js"))
    throw new Error(`Expected one production build of React, but found: ${builds.join(", ")}`);
}
