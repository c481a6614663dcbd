import { progress, text } from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { expect, it, onTestFinished, vi } from "vitest";

const terminal = createVirtualTerminal();
const bar = (options) => new progress.Bar({ leftCap: "[", rightCap: "]", terminal, ...options });

it.each([
  [{ value: 50 }, "[█████     ]"],
  [{ value: 150 }, "[██████████]"],
  [{ value: 130, mode: "loop" }, "[███       ]"],
  [{ value: 130, mode: "bounce" }, "[███████   ]"],
  [{ value: 20, reverse: true }, "[████████  ]"],
  [{ value: 50, tipChars: "block" }, "[████▌     ]"],
  [{ value: 100, tipChars: ["-", ">"], filledChar: "=" }, "[=========>]"],
  [{ value: 50, filledChar: "日", emptyChar: "." }, "[日日......]"],
  [{ value: 10, emptyChar: "日", padChar: "_" }, "[█日日日日_]"],
  [{ value: 250.5, label: "a", format: "%3d%%" }, "a[█████]100%"],
  [{ value: 0.5, max: 1, format: "%.1f", status: "ok" }, "[██  ]0.5 ok"],
])("renders %j", (options, picture) => {
  expect(bar(options).render(12)).toBe(picture);
});

it("is exactly as wide as asked, whatever its texts", () => {
  const crowded = bar({
    value: 33,
    label: "日本語の長い名前",
    format: "%d",
    status: "going",
    labelAttr: { bold: true },
  });
  for (let width = 0; width < 50; width++) expect(text.width(crowded.render(width))).toBe(width);
});

it("knows its rate and the time left", () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const timed = bar({ max: 1000, showRate: true, showTimeLeft: true });
  expect(timed.getRate()).toBeUndefined();
  vi.advanceTimersByTime(10_000);
  timed.set(100);
  expect([timed.getRate(), timed.getTimeLeft()]).toEqual([10, 90_000]);
  expect(timed.render(27)).toBe("[█         ]10/s 1m30s left");
});

it("names a wrong option", () => {
  expect(() => bar({ min: 5, max: 5 })).toThrow("more than min");
  expect(() => bar({ format: "%q" })).toThrow('"%q"');
  expect(() => bar({ mode: "wrap" })).toThrow('"bounce"');
});

it("returns the value that was set", () => {
  const counter = new progress.Bar();
  counter.set(42);
  expect(counter.get()).toBe(42);
});
