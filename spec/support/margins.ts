/** Gives a virtual terminal left and right margins, as xterm has them, for deleting and inserting lines. */
export function offerMargins({ emulator }) {
  const { parser, _core: core } = emulator;
  let isAllowed = false;
  let [left, right] = [0, emulator.cols];
  parser.registerCsiHandler({ prefix: "?", intermediates: "$", final: "p" }, ([mode]) => {
    if (mode === 69) emulator.input("\x1b[?69;2$y", false);
    return mode === 69;
  });
  for (const final of ["h", "l"]) {
    parser.registerCsiHandler({ prefix: "?", final }, ([mode]) => {
      if (mode === 69) isAllowed = final === "h";
      return false;
    });
  }
  parser.registerCsiHandler({ final: "s" }, ([first, last]) => {
    if (!isAllowed) return false;
    [left, right] = [first - 1, last];
    core.buffer.x = core.buffer.y = 0;
    return true;
  });
  const shift = (by) => {
    if (right - left === emulator.cols) return false;
    const { buffer } = core;
    if (buffer.x < left || buffer.x >= right) return true;
    const old = Array.from({ length: emulator.rows }, (_, y) => buffer.lines.get(buffer.ybase + y).clone());
    for (let y = buffer.y; y < emulator.rows; y++) {
      const source = (y + by >= buffer.y && old[y + by]) || buffer.getBlankLine();
      buffer.lines.get(buffer.ybase + y).copyCellsFrom(source, left, left, right - left, false);
    }
    buffer.x = left;
    return true;
  };
  parser.registerCsiHandler({ final: "M" }, ([count]) => shift(count || 1));
  parser.registerCsiHandler({ final: "L" }, ([count]) => shift(-(count || 1)));
}
