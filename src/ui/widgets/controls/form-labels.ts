import type { Panel, TextTools } from "../../kit/index.js";

/** The columns before a label, which hold the mark of the focused field. */
export const POINTER_WIDTH = 2;
export const LABEL_GAP = 2;
/** The columns that the controls keep when a long word in a label needs room. */
const NARROWEST_CONTROL = 8;

/** The least width in which every visible control fits. */
export const widthOfControls = (fields: readonly { control: Panel }[]): number =>
  fields.reduce((most, { control }) => Math.max(most, control.visible() ? control.getMinWidth() : 0), 0);

/**
 * Returns the width of a form's column of labels, or 0 if the labels have to go above their controls. The labels get at
 * most 40% of the row, unless that would break a word and the controls can spare the room.
 */
export function labelColumnWidth(
  fields: readonly { label: string; control: Panel }[],
  rowWidth: number,
  text: TextTools,
): number {
  const labels = fields.map(({ label }) => label);
  const usual = Math.min(text.widest(labels) + POINTER_WIDTH, Math.max(6, rowWidth * 0.4));
  const unbroken = text.widest(labels.flatMap((label) => label.split(" "))) + POINTER_WIDTH;
  const wanted = unbroken > usual && rowWidth - unbroken - LABEL_GAP >= NARROWEST_CONTROL ? unbroken : usual;
  const spare = rowWidth - LABEL_GAP - widthOfControls(fields);
  if (wanted <= spare) return wanted;
  return unbroken <= spare ? spare : 0;
}
