import { text } from "termstack";
import { describe, expect, it } from "vitest";

describe("text", () => {
  it.each([
    ["他说“你好”然后", 9, ["他说“你", "好”然后"]],
    ["well-known", 8, ["well-", "known"]],
    ["use --force -5", 7, ["use", "--force", "-5"]],
    ["a 10\u00a0km", 6, ["a", "10\u00a0km"]],
    ["et quoi ? non", 8, ["et", "quoi ?", "non"]],
    ["日本\u2060語", 4, ["日", "本\u2060語"]],
  ])("wraps %j at %i", (source, width, rows) => {
    expect(text.wrap(source, width)).toEqual(rows);
  });

  it("starts no line with a closing mark, and ends none with an opening one", () => {
    for (const mark of "”’»›）］｝〉》」』】〕〗〙〛｠｣、。，．：；！？…‥％・ーゝ々")
      expect(text.wrap(`日本語${mark}語`, 6)[1][0]).toBe("語");
    for (const mark of "“‘«‹（［｛〈《「『【〔〖〘〚｟｢") expect(text.wrap(`日本${mark}語`, 6)[0]).toBe("日本");
  });
});

it.each([..."〼〻゠ゝ々ッァー‼〜％"])("starts no line with %s", (mark) => {
  expect(text.wrap(`あい${mark}う`, 4)[1]).toContain(`い${mark}`);
});
