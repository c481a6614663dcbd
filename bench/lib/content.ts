/** Gives an integer below `bound`. */
export type Pick = (bound: number) => number;

export function seeded(seed: number): Pick {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (Math.imul(state, 0x2545f491) >>> 8) % bound;
  };
}

export const oneOf = <Item>(pick: Pick, items: readonly Item[]): Item => items[pick(items.length)];
export const times = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));

export const WORDS =
  "request worker cache index shard queue commit socket buffer retry token route lease batch flush replica session timeout ok read write open close sync".split(
    " ",
  );
export const CJK = [..."日本語文字表示端末画面処理速度測定結果通信接続完了開始終了한국어데이터あいうえおカキクケコ"];
/** Single code points of width 2, so that every library and terminal can agree on them. */
export const EMOJI = [..."🚀🔥🎉🐛📦🌍🍎😀🔧💡"];
export const ZWJ = ["👨‍👩‍👧‍👦", "👩‍💻", "🧑🏽‍🚀", "🏳️‍🌈", "👨‍🍳"];

/** As many words as fit in `width` columns. */
export function words(pick: Pick, width: number): string {
  const taken: string[] = [];
  for (let used = -1; ; ) {
    const word = oneOf(pick, WORDS);
    used += word.length + 1;
    if (used > width) return taken.join(" ");
    taken.push(word);
  }
}
