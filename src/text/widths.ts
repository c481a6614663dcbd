import { BoundedCache, detach } from "../base/cache.js";
import { loadSegmenter, loadStringWidth } from "../base/lazy.cjs";
import { EXTENDS, FIRST_JOINER, INVISIBLE, kindOf, LEADS, UNSURE_NARROW } from "./code-points.js";
import { unicodePattern } from "./pattern.js";

/**
 * The width in columns of each class of character on which terminals disagree. Each width is measured with one sample
 * character.
 */
export interface WidthProfile {
  /** East Asian ambiguous characters, such as `¡` and `…`. */
  ambiguous: number;
  /** Box drawing and block characters, such as `─`. */
  box: number;
  /** A narrow symbol made an emoji by VS16, such as `❤️`. */
  vs16: number;
  /** Two emoji joined by ZWJ, such as `👩‍💻`: 2 where they join, 4 or more where they do not. */
  zwj: number;
  /** A flag, such as `🇳🇱`. */
  flag: number;
  /** An emoji with a skin tone, such as `👍🏽`. */
  skinTone: number;
  /** A keycap, such as `1️⃣`. */
  keycap: number;
}

/** What Unicode prescribes, and what is assumed until a terminal has been measured. */
const STANDARD_WIDTHS: Readonly<WidthProfile> = {
  ambiguous: 1,
  box: 1,
  vs16: 2,
  zwj: 2,
  flag: 2,
  skinTone: 2,
  keycap: 2,
};

/** A grapheme cluster that needed the segmenter. */
export interface Cluster {
  readonly text: string;
  readonly width: number;
  /** False if a terminal may draw the cluster with a different width. */
  readonly sure: boolean;
}

/** Longer than any cluster in real text (the longest emoji has 15 code units). Only this much is measured and shown. */
export const LONGEST_CLUSTER = 64;
const ZWJ = "\u200d";
const JOINED_EMOJI = unicodePattern("^\\p{Extended_Pictographic}.*\\u200d.");
const TONED_EMOJI = unicodePattern("^\\p{Emoji_Modifier_Base}\\p{Emoji_Modifier}$");
const ZERO_WIDTH = unicodePattern("[\\p{Mn}\\p{Me}\\p{Cf}]");
const ACCENTED = /^.[\u0300-\u036f]+$/u;

/** Measures characters as one terminal does. */
export class Widths {
  profile: Readonly<WidthProfile> = STANDARD_WIDTHS;
  /** The width of each kind of code point that stands alone. */
  readonly ofKind = Uint8Array.of(0, 1, 2, 1, 1, 1, 2, 0, 0, 0);
  readonly #clusters = new BoundedCache<string, Cluster>(4096);
  /** False where the locale rules out anything but ASCII for borders, marks and the like. */
  readonly unicode: boolean;

  constructor(unicode = true) {
    this.unicode = unicode;
  }

  get ellipsis(): string {
    return this.unicode ? "…" : "~";
  }

  /** Replaces the `profile` object if any width differs. Layouts and caches detect the change by identity. */
  update(changes: Partial<WidthProfile>): void {
    if (Object.entries(changes).every(([name, width]) => this.profile[name as keyof WidthProfile] === width)) return;
    this.profile = { ...this.profile, ...changes };
    this.ofKind.set([this.profile.ambiguous, this.profile.box], 3);
    this.#clusters.clear();
  }

  /** The cluster that starts at `start`. */
  clusterAt(text: string, start: number): Cluster {
    const run = text.slice(start, runEnd(text, start));
    const known = this.#clusters.get(run);
    if (known !== undefined) return known;
    if (run.length < LONGEST_CLUSTER) {
      const key = detach(run);
      return this.#clusters.remember(key, this.#describe(firstSegment(key)));
    }
    const segment = firstSegment(text.slice(start));
    if (segment.length >= LONGEST_CLUSTER) return this.#describe(segment);
    const key = detach(segment);
    return this.#clusters.get(key) ?? this.#clusters.remember(key, this.#describe(key));
  }

  #describe(text: string): Cluster {
    const head = text.slice(0, LONGEST_CLUSTER);
    const sure = ACCENTED.test(head) && kindOf(head.codePointAt(0) as number) < UNSURE_NARROW;
    return { text, width: this.#measure(head), sure };
  }

  #measure(cluster: string): number {
    const { profile } = this;
    const first = cluster.codePointAt(0) ?? 0;
    const kind = kindOf(first);
    const base = this.ofKind[kind];
    if (kind === INVISIBLE) return 0;
    if (kind < INVISIBLE && (cluster === String.fromCodePoint(first) || ACCENTED.test(cluster))) return base;
    // Hangul vowels and final consonants add no width, whether or not Unicode has a precomposed character for the
    // syllable.
    if (/^[\u1100-\u115f\ua960-\ua97f\uac00-\ud7a3][\u1160-\u11ff\ud7b0-\ud7ff]+$/.test(cluster)) return 2;
    if (profile.zwj > 2 && JOINED_EMOJI().test(cluster)) {
      const parts = cluster.split(ZWJ);
      const joiners = (parts.length - 1) * Math.max(0, profile.zwj - 4);
      return parts.reduce((sum, part) => sum + this.#measure(part), joiners);
    }
    if (/^[\d#*]\ufe0f?\u20e3$/.test(cluster)) return profile.keycap;
    if (/^[\u{1f1e6}-\u{1f1ff}]{2}$/u.test(cluster)) return profile.flag;
    if (TONED_EMOJI().test(cluster)) {
      return profile.skinTone === 2 ? 2 : base + profile.skinTone - 2;
    }
    // A terminal that ignores VS16 adds up code points, and so gives each letter of a conjunct its own column.
    if (profile.vs16 === 1 && /^[\u0900-\u17ff]/.test(cluster)) return cluster.split(ZERO_WIDTH()).join("").length;
    const width = loadStringWidth()(cluster, { ambiguousIsNarrow: profile.ambiguous === 1 });
    return width > base && /^.\ufe0f$/u.test(cluster) ? Math.max(base, profile.vs16) : width;
  }
}

function firstSegment(text: string): string {
  return (loadSegmenter().graphemeSegments(text).next().value as { segment: string }).segment;
}

/**
 * Returns the first position after `start` where a cluster is certain to end. The text up to that position determines
 * the first cluster, so that text serves as a cache key and avoids calls to the segmenter.
 */
function runEnd(text: string, start: number): number {
  const stop = Math.min(text.length, start + LONGEST_CLUSTER);
  let at = start;
  let before = LEADS;
  while (at < stop) {
    const codePoint = text.codePointAt(at) as number;
    const kind = kindOf(codePoint);
    // After an extender, only emoji and the consonants of a conjunct can join; the first emoji is U+00A9.
    const mayJoin = before === LEADS || (before === EXTENDS && codePoint >= 0xa9);
    if (!mayJoin && (codePoint < FIRST_JOINER || kind < LEADS)) break;
    before = kind;
    at += codePoint > 0xffff ? 2 : 1;
  }
  return at;
}
