// The React apps, the props of each frame, and what the screen must then hold.
import type { ReactElement } from "react";
import { seeded, times, words } from "../lib/content.js";
import type { Kit } from "./hosts.js";

/** Taller than any app, because ink repaints everything when a frame fills the window. */
export const ROWS = 50;
export const COLS = 100;
const SHOWN = 40;
const CHUNK = 20;

interface Frame {
  element(): ReactElement;
  isRight(rows: string[]): boolean;
}

interface Workload {
  /** Whether the times of the frames are summed. */
  isTotal?: boolean;
  /** The first frame mounts the app, and is not timed. */
  framesOf(kit: Kit): Frame[];
}

interface Job {
  name: string;
  note: string;
  count: number;
}

function jobs(length: number): Job[] {
  const pick = seeded(length);
  return times(length, (index) => ({ name: `job-${index}`, note: words(pick, 60), count: 0 }));
}

const lineOf = ({ name, note, count }: Job, isSelected = false) =>
  `${isSelected ? ">" : " "} ${name.padEnd(12)}${note.padEnd(64)}${count}`;

const holds = (rows: string[], lines: string[]) => rows.every((row, index) => row.trimEnd() === (lines[index] ?? ""));

/** Every job is mounted as a memoised row, in a box that shows the first 40. */
function jobList({ React: { createElement: h, memo }, Box, Text }: Kit) {
  const Row = memo(({ job, isSelected }: { job: Job; isSelected: boolean }) =>
    h(
      Box,
      { flexShrink: 0 },
      h(Box, { width: 14 }, h(Text, { color: "cyan", bold: isSelected }, isSelected ? "> " : "  ", job.name)),
      h(Box, { width: 64 }, h(Text, { dimColor: true }, job.note)),
      h(Text, { color: "green" }, job.count),
    ),
  );
  const List = ({ items, selected }: { items: Job[]; selected?: number }) =>
    h(
      Box,
      { flexDirection: "column", height: SHOWN, overflow: "hidden" },
      items.map((job, index) => h(Row, { key: job.name, job, isSelected: index === selected })),
    );
  return (items: () => Job[], selected?: number): Frame => ({
    element: () => h(List, { items: items(), selected }),
    isRight: (rows) =>
      holds(
        rows,
        items()
          .slice(0, SHOWN)
          .map((job, index) => lineOf(job, index === selected)),
      ),
  });
}

function changedRow(kit: Kit): Frame[] {
  const frameOf = jobList(kit);
  let latest = jobs(SHOWN);
  return times(600, (count) => {
    const index = (count * 7) % SHOWN;
    const items = latest.with(index, { ...latest[index], count });
    latest = items;
    return frameOf(() => items);
  });
}

function movedSelection(kit: Kit): Frame[] {
  const frameOf = jobList(kit);
  const items = jobs(1000);
  return times(90, (step) => frameOf(() => items, step % SHOWN));
}

function insertedItem(kit: Kit): Frame[] {
  const frameOf = jobList(kit);
  const all = jobs(1090);
  return times(90, (step) => frameOf(() => all.slice(90 - step, 1090 - step)));
}

/** A reply grows in one wrapped Text above a prompt. A finished reply moves to Static. */
function streamedReply({ React: { createElement: h }, Box, Static, Text }: Kit): Frame[] {
  const Chat = ({ finished, text }: { finished: string[]; text: string }) =>
    h(
      Box,
      { flexDirection: "column" },
      h(Static<string>, { items: finished, children: (reply, key) => h(Text, { key }, reply) }),
      h(Text, null, text),
      h(Box, { borderStyle: "round" }, h(Text, { dimColor: true }, "Ask something")),
    );
  const pick = seeded(5);
  const replies = times(6, () => times(6, () => `${words(pick, 480)}.`).join("\n\n"));
  const letters = (text: string) => text.replace(/[^\w.]/g, "");
  return replies.flatMap((reply, index) => {
    const finished = replies.slice(0, index);
    return times(Math.ceil(reply.length / CHUNK), (step) => {
      const text = reply.slice(0, (step + 1) * CHUNK);
      return {
        element: () => h(Chat, { finished, text }),
        // The window holds the whole reply, below the end of the earlier ones.
        isRight: (rows) => {
          const shown = letters(rows.join(""));
          const latest = letters(`${text}Ask something`);
          return shown.endsWith(latest) && (letters(finished.join("")) + latest).endsWith(shown);
        },
      };
    });
  });
}

export const WORKLOADS: Record<string, Workload> = {
  row: { framesOf: changedRow },
  list: { framesOf: movedSelection },
  insert: { framesOf: insertedItem },
  reply: { framesOf: streamedReply, isTotal: true },
};
