/**
 * The cells of a row that has more bars than its table has columns, or `undefined` for any other row. GitHub drops the
 * extra cells. Here a bar inside a code span or a formula does not divide cells, and what is still left over joins the
 * last cell.
 */
export function overflowingCells(source: string, columns: number): string[] | undefined {
  const text = source.replace(/^[\s>]*\|?/, "").trimEnd();
  const row = text.endsWith("|") && !text.endsWith("\\|") ? text.slice(0, -1) : text;
  let bars = 0;
  for (let at = row.indexOf("|"); at >= 0; at = row.indexOf("|", at + 1)) if (row[at - 1] !== "\\") bars++;
  if (bars < columns) return undefined;
  const parts = [""];
  for (const [part] of row.matchAll(/(`+)[^`]+\1(?!`)|\$(?![\s\d])[^$`]+(?<!\s)\$(?!\w)|\\\||[^`|\\$]+|./gs))
    if (part === "|") parts.push("");
    else parts[parts.length - 1] += part;
  const cells = parts.map((cell) => cell.trim().replaceAll("\\|", "|"));
  const last = cells
    .slice(columns - 1)
    .filter(Boolean)
    .join(" | ");
  return Array.from({ length: columns }, (_, at) => (at === columns - 1 ? last : (cells[at] ?? "")));
}
