// The objects behind React's host elements. Each node owns a panel, except for the nodes inside a Text.

import { Label, Panel } from "../index.js";
import { applyOptions } from "../ui/kit/index.js";
import { isPlainObject } from "../ui/tree/option-rules.js";
import { type BoxProps, boxOptions } from "./box-props.js";
import { styledText, type TextProps, textOptions } from "./text-props.js";

export type Props = Record<string, unknown>;

/** The operations that the reconciler performs on every node. */
export interface HostNode {
  /** Set by `build`, unless the node is inside a Text. */
  panel: Panel | undefined;
  /** The value that a `ref` receives. */
  readonly instance: unknown;
  /** Makes the panel, once the first children have been inserted. */
  build(): void;
  update(props: Props): void;
  /** Suspense and Activity hide nodes without removing them. */
  setHidden(isHidden: boolean): void;
  insert(child: HostChild, before?: HostChild): void;
  remove(child: HostChild): void;
}

export type HostChild = HostNode | StringNode;

const isForReact = (name: string): boolean => name === "children" || name === "ref";

/**
 * An object that is written inline is new in every render. It must not count as a change, or `sort={{ column: 0 }}`
 * would undo the user's sorting each time.
 */
function isSameProp(before: unknown, after: unknown): boolean {
  if (Object.is(before, after)) return true;
  if (!isPlainObject(before) || !isPlainObject(after)) return false;
  const [oldNames, names] = [Object.keys(before), Object.keys(after)];
  return (
    oldNames.length === names.length &&
    names.every((name, at) => name === oldNames[at] && Object.is(before[name], after[name]))
  );
}

/** The entries of `after` that differ from `before`, with `undefined` for each that has gone. */
export function changesBetween(before: object, after: object): Props | undefined {
  const [old, fresh] = [before as Props, after as Props];
  let changes: Props | undefined;
  for (const name in fresh) {
    if (isSameProp(old[name], fresh[name])) continue;
    changes ??= {};
    changes[name] = fresh[name];
  }
  for (const name in old) {
    if (name in fresh || old[name] === undefined) continue;
    changes ??= {};
    changes[name] = undefined;
  }
  return changes;
}

/** This function runs for each element of each render, so it must not allocate. */
function hasSameStyle(before: Props, after: Props): boolean {
  for (const name in after) if (before[name] !== after[name] && !isForReact(name)) return false;
  for (const name in before) if (!(name in after) && !isForReact(name)) return false;
  return true;
}

const styleOf = ({ children: _children, ref: _ref, ...style }: Props): Props => style;

/** The children of a split. They are kept in a list until the split's panel has been created. */
export class ChildPanels {
  readonly waiting: Panel[] = [];
  split: Panel | undefined;

  // A user's subclass may have members with the names of these methods, so the methods of Panel itself are called.
  insert(child: HostChild, before?: HostChild): void {
    const { panel } = child as HostNode;
    if (panel === undefined) return;
    if (this.split) Panel.prototype.insertBefore.call(this.split, panel, (before as HostNode | undefined)?.panel);
    else this.waiting.push(panel);
  }

  remove(child: HostChild): void {
    const { panel } = child as HostNode;
    if (panel && panel.parent === this.split) Panel.prototype.removeChild.call(this.split, panel);
  }
}

export class BoxNode extends ChildPanels implements HostNode {
  #props: Props;
  #options: object = {};
  #isHidden = false;

  constructor(props: Props) {
    super();
    this.#props = props;
  }

  get panel(): Panel | undefined {
    return this.split;
  }

  get instance(): Panel | undefined {
    return this.split;
  }

  build(): void {
    this.#options = this.#currentOptions();
    this.split = new Panel({ ...this.#options, children: this.waiting.splice(0) });
  }

  update(props: Props): void {
    const isSame = hasSameStyle(this.#props, props);
    this.#props = props;
    if (!isSame) this.#apply();
  }

  setHidden(isHidden: boolean): void {
    this.#isHidden = isHidden;
    this.#apply();
  }

  #currentOptions(): object {
    const options = boxOptions(styleOf(this.#props) as BoxProps);
    return this.#isHidden ? { ...options, visible: false } : options;
  }

  #apply(): void {
    const options = this.#currentOptions();
    const { children: _children, ...changes } = changesBetween(this.#options, options) ?? {};
    applyOptions(this.split as Panel, changes);
    this.#options = options;
  }
}

/** The outermost Texts whose content has changed in this commit. */
const staleTexts = new Set<TextNode>();

export function refreshTexts(): void {
  for (const text of staleTexts) {
    staleTexts.delete(text);
    text.refresh();
  }
}

/** A string inside a Text. */
export class StringNode {
  parent: TextNode | undefined;
  #text: string;
  #isHidden = false;

  constructor(text: string) {
    this.#text = text;
  }

  get content(): string {
    return this.#isHidden ? "" : this.#text;
  }

  setText(text: string): void {
    this.#text = text;
    this.parent?.markStale();
  }

  setHidden(isHidden: boolean): void {
    this.#isHidden = isHidden;
    this.parent?.markStale();
  }
}

/** The outermost Text is a Label. A Text inside it only styles its own part. */
export class TextNode implements HostNode {
  panel: Label | undefined;
  parent: TextNode | undefined;
  readonly #isNested: boolean;
  readonly #parts: (TextNode | StringNode)[] = [];
  #props: Props;
  #style: TextProps;
  #isHidden = false;

  constructor(props: Props, isNested: boolean) {
    this.#props = props;
    this.#style = styleOf(props);
    this.#isNested = isNested;
  }

  get instance(): Label | undefined {
    return this.panel;
  }

  get content(): string {
    if (this.#isHidden) return "";
    let text = "";
    for (const part of this.#parts) text += part.content;
    // The styles of the outermost Text are options of its Label.
    return this.#isNested ? styledText(text, this.#style) : text;
  }

  build(): void {
    // This call also checks the props, so it is made for a nested Text too.
    const options = textOptions(this.#style);
    if (!this.#isNested) this.panel = new Label({ ...options, text: this.content });
  }

  update(props: Props): void {
    const isSame = hasSameStyle(this.#props, props);
    this.#props = props;
    if (isSame) return;
    const style = styleOf(props);
    const changes = changesBetween(textOptions(this.#style), textOptions(style));
    this.#style = style;
    if (changes && this.panel) applyOptions(this.panel, changes);
    this.markStale();
  }

  setHidden(isHidden: boolean): void {
    this.#isHidden = isHidden;
    this.panel?.hide(isHidden);
    this.markStale();
  }

  insert(child: HostChild, before?: HostChild): void {
    const part = child as TextNode | StringNode;
    if (part.parent === this) this.remove(part);
    part.parent = this;
    this.#parts.splice(before ? this.#parts.indexOf(before as TextNode) : this.#parts.length, 0, part);
    this.markStale();
  }

  remove(child: HostChild): void {
    this.#parts.splice(this.#parts.indexOf(child as TextNode), 1);
    this.markStale();
  }

  markStale(): void {
    if (this.panel) staleTexts.add(this);
    else this.parent?.markStale();
  }

  refresh(): void {
    this.panel?.setText(this.content);
  }
}
