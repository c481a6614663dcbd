export const quantile = (values: readonly number[], q: number): number =>
  values.toSorted((a, b) => a - b)[Math.round((values.length - 1) * q)];

export const median = (values: readonly number[]): number => quantile(values, 0.5);

export const figure = (value: number): string =>
  value >= 100 ? Math.round(value).toLocaleString("en-US") : value.toFixed(value >= 10 ? 0 : 1);

/** Prints a Markdown table whose first row is its header. */
export function printTable([header, ...rows]: string[][]): void {
  const rule = header.map((_, column) => (column === 0 ? "---" : "--:"));
  console.log(`${[header, rule, ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n")}\n`);
}
