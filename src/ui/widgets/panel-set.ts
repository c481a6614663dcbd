import { anArray, invalid, oneOf } from "../../base/check.js";
import { nodeOf, Panel } from "../panel.js";
import { type WidgetOptions, widgetOptions } from "../panel-options.js";

/** Options of {@link PanelSet}. */
export interface PanelSetOptions extends WidgetOptions {
  /** Each needs a name of its own. */
  children?: readonly Panel[];
  /** The name of the one that shows. Default: the last. */
  selected?: string;
}

/** Several named panels, of which one shows at a time: the pages behind a `TabStrip`. */
export class PanelSet extends Panel {
  constructor(options: PanelSetOptions = {}) {
    super({ ...widgetOptions("PanelSet", options, ["children", "selected"]), orientation: "vertical" });
    this.setChildren(options.children ?? []);
    if (options.selected !== undefined)
      this.select(
        oneOf(
          "selected",
          options.selected,
          this.children.map(({ name }) => name as string),
        ),
      );
  }

  /** Replaces the panels. The one that shows stays if it is among them. */
  override setChildren(children: readonly Panel[]): void {
    const names = anArray("children", children).map((child) => nodeOf(child).panel.name);
    if (names.includes(undefined) || new Set(names).size < names.length)
      throw invalid(
        "names in a PanelSet",
        names.map((name) => name ?? "(no name)"),
        "a name of its own for each panel",
      );
    const node = nodeOf(this);
    const shown = node.only;
    super.setChildren(children);
    node.only = shown && node.children.includes(shown) ? shown : node.children.at(-1);
  }

  /** Adds a panel, and shows it if `jump` is set or it is the first. */
  add(panel: Panel, jump = false): void {
    this.setChildren([...this.children, panel]);
    if (jump) this.select(panel.name as string);
  }

  /** Takes a panel out and returns it. If it was showing, the one before it takes over. */
  remove(name: string): Panel | undefined {
    const { children } = this;
    const index = children.findIndex((child) => child.name === name);
    if (index < 0) return undefined;
    const heir = children[index - 1] ?? children.at(1);
    if (heir && this.getSelected() === name) this.select(heir.name as string);
    this.setChildren(children.toSpliced(index, 1));
    return children[index];
  }

  /** Shows the panel with this name, and moves the focus there if the one before had it. Returns whether there is one. */
  select(name: string): boolean {
    const node = nodeOf(this);
    const wanted = node.children.find(({ panel }) => panel.name === name);
    if (wanted === undefined || wanted === node.only) return wanted !== undefined;
    const hadFocus = [...(node.host?.focused?.lineage() ?? [])].includes(node.only as typeof node);
    node.only = wanted;
    this.invalidateLayout();
    if (hadFocus) wanted.panel.focus();
    return true;
  }

  /** The name of the panel that shows. */
  getSelected(): string | undefined {
    return nodeOf(this).only?.panel.name;
  }
}
