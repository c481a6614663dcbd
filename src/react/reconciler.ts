// The host configuration: tells React how to make and change nodes.
import type { ReactNode } from "react";
import type { Panel } from "../index.js";
import { BoxNode, type HostChild, type HostNode, type Props, refreshTexts, StringNode, TextNode } from "./nodes.js";
import { createReconciler, priorities, React } from "./peers.js";
import { WidgetNode } from "./widget-node.js";

/** The names of the host elements, as component stacks show them. */
export const ELEMENTS = { box: "Box", text: "Text", widget: "Widget" } as const;

interface Context {
  isInText: boolean;
}

const [IN_BOX, IN_TEXT]: Context[] = [{ isInText: false }, { isInText: true }];
const NO_PRIORITY = 0;

let priority = NO_PRIORITY;

function createNode(type: string, props: Props, _root: Root, { isInText }: Context): HostNode {
  if (type === ELEMENTS.text) return new TextNode(props, isInText);
  if (type !== ELEMENTS.box && type !== ELEMENTS.widget)
    throw new Error(`<${type}> is not an element of a terminal: use <Box>, <Text> or a widget`);
  if (isInText) throw new Error(`A ${type === ELEMENTS.box ? "<Box>" : "widget"} cannot be inside a <Text>`);
  return type === ELEMENTS.box ? new BoxNode(props) : new WidgetNode(props, runHandler);
}

const nothing = (): void => {};
const never = (): boolean => false;
const insert = (parent: HostNode, child: HostChild, before?: HostChild): void => parent.insert(child, before);
const hide = (node: HostChild): void => node.setHidden(true);
const unhide = (node: HostChild): void => node.setHidden(false);

const hostConfig = {
  rendererPackageName: "termstack",
  supportsMutation: true,
  supportsMicrotasks: true,
  // An app may also render with ink or react-dom, which share their contexts with this renderer.
  isPrimaryRenderer: false,
  scheduleMicrotask: queueMicrotask,
  scheduleTimeout: setTimeout,
  cancelTimeout: clearTimeout,
  noTimeout: -1,

  getRootHostContext: () => IN_BOX,
  getChildHostContext: (_parent: Context, type: string) => (type === ELEMENTS.text ? IN_TEXT : IN_BOX),
  shouldSetTextContent: never,
  createInstance: createNode,
  createTextInstance(text: string, _root: Root, { isInText }: Context): StringNode {
    if (!isInText) throw new Error(`The text ${JSON.stringify(text)} must be inside a <Text>`);
    return new StringNode(text);
  },
  appendInitialChild: insert,
  finalizeInitialChildren(node: HostNode): boolean {
    node.build();
    return false;
  },
  getPublicInstance: (node: HostNode) => node.instance,

  prepareForCommit: () => null,
  resetAfterCommit: refreshTexts,
  commitUpdate: (node: HostNode, _type: string, _old: Props, props: Props) => node.update(props),
  commitTextUpdate: (node: StringNode, _old: string, text: string) => node.setText(text),
  appendChild: insert,
  insertBefore: insert,
  removeChild: (parent: HostNode, child: HostChild) => parent.remove(child),
  appendChildToContainer: (root: Root, child: HostChild) => root.node.insert(child),
  insertInContainerBefore: (root: Root, child: HostChild, before: HostChild) => root.node.insert(child, before),
  removeChildFromContainer: (root: Root, child: HostChild) => root.isUnmounted || root.node.remove(child),
  clearContainer: nothing,
  detachDeletedInstance: (node: HostChild) => node instanceof WidgetNode && node.dispose(),
  hideInstance: hide,
  hideTextInstance: hide,
  unhideInstance: unhide,
  unhideTextInstance: unhide,

  setCurrentUpdatePriority(next: number): void {
    priority = next;
  },
  getCurrentUpdatePriority: () => priority,
  resolveUpdatePriority: () => (priority === NO_PRIORITY ? priorities.DefaultEventPriority : priority),

  // React calls these for features of the browser: forms, view transitions, resources and profiling.
  NotPendingTransition: null,
  HostTransitionContext: React.createContext(null),
  shouldAttemptEagerTransition: never,
  maySuspendCommit: never,
  maySuspendCommitOnUpdate: never,
  maySuspendCommitInSyncRender: never,
  preloadInstance: () => true,
  waitForCommitToBeReady: () => null,
  getSuspendedCommitReason: () => null,
  resolveEventType: () => null,
  resolveEventTimeStamp: () => -1.1,
  startSuspendingCommit: nothing,
  suspendInstance: nothing,
  suspendOnActiveViewTransition: nothing,
  requestPostPaintCallback: nothing,
  trackSchedulerEvent: nothing,
  preparePortalMount: nothing,
  resetFormInstance: nothing,
};

const reconciler = createReconciler(hostConfig as never);

/** Gives the updates that `handler` makes the priority of a key. React renders them in the next microtask. */
export const asInput = <Result>(handler: () => Result): Result =>
  reconciler.discreteUpdates(handler, null, null, null, null) as Result;

function runHandler(handler: () => unknown): unknown {
  const result = asInput(handler);
  reconciler.flushSyncWork();
  return result;
}

const CONCURRENT_ROOT = 1;

/** A React tree whose elements are the children of one column. */
export class Root {
  readonly node: BoxNode;
  /** The panels stay in place after React has unmounted them, because the last frame still has to be drawn. */
  isUnmounted = false;
  readonly #container: unknown;
  #element: ReactNode = null;

  /** With `showsEnd`, a tree that is taller than the window shows its last rows. */
  constructor(onError: (error: unknown, componentStack: string) => void, showsEnd = false) {
    this.node = new BoxNode({ flexDirection: "column", follow: showsEnd });
    this.node.build();
    const onUncaught = (error: unknown, info: { componentStack?: string | null }) =>
      onError(error, info.componentStack ?? "");
    this.#container = reconciler.createContainer(
      this,
      CONCURRENT_ROOT,
      null,
      false,
      null,
      "",
      onUncaught,
      nothing,
      nothing,
      nothing,
      null,
    );
  }

  get panel(): Panel {
    return this.node.panel as Panel;
  }

  /** Renders synchronously, unless React is already rendering. Pending updates are rendered too. */
  render(element: ReactNode = this.#element): void {
    if (this.isUnmounted) return;
    this.#element = element;
    reconciler.updateContainerSync(element, this.#container, null, null);
    reconciler.flushSyncWork();
  }

  /** Renders the updates that are waiting, and then runs the clean-up of every effect. */
  unmount(): void {
    this.render();
    if (this.isUnmounted) return;
    this.isUnmounted = true;
    reconciler.updateContainerSync(null, this.#container, null, null);
    reconciler.flushSyncWork();
  }
}

/** Runs `work` now, or as soon as React has finished rendering or committing. */
export function whenReactIsIdle(work: () => void): void {
  if (reconciler.isAlreadyRendering()) queueMicrotask(work);
  else work();
}
