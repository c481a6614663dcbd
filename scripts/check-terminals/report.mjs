// The results as Markdown. A result is `{ terminal, check, name, outcome, remark, rows }`, one for each case.
import { isBad } from "./verdict.mjs";

const ROWS_SHOWN = 26;

function cell(results) {
  const bad = results.filter(isBad);
  if (bad.length > 0) {
    const { outcome } = bad.find((result) => result.outcome === "FAIL") ?? bad[0];
    return `**${outcome}** ${bad.length} of ${results.length}`;
  }
  if (results.every(({ outcome }) => outcome === "n/a")) return "n/a";
  const remarks = results.map(({ outcome, remark }) => (outcome === "n/a" ? outcome : remark));
  return remarks.some(Boolean) ? `ok (${remarks.map((remark) => remark ?? "ok").join(", ")})` : "ok";
}

export function table(results) {
  const distinct = (field) => [...new Set(results.map((result) => result[field]))];
  const checks = distinct("check");
  const body = distinct("terminal").map((terminal) => [
    terminal,
    ...checks.map((check) => cell(results.filter((result) => result.terminal === terminal && result.check === check))),
  ]);
  const rows = [["terminal", ...checks], Array(checks.length + 1).fill("---"), ...body];
  return rows.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** A line for each case that did not pass, and with `verbose` the end of what the terminal held. */
export function details(results, verbose) {
  return results
    .filter(({ outcome }) => outcome !== "ok")
    .flatMap(({ terminal, check, name, outcome, remark, rows = [] }) => [
      `- ${outcome}: ${terminal}, ${check} (${name}): ${remark}`,
      ...(verbose ? rows.slice(-ROWS_SHOWN).map((row) => `      |${row}`) : []),
    ])
    .join("\n");
}
