/** A piece of text that an editor treats as a single character and displays as a label. */
export interface Chip {
  /** The text that is displayed in the field. */
  label: string;
  /** The text that replaces the chip in the field's value. */
  value: string;
}

/**
 * Chips use Unicode's last private use plane. Many terminal fonts have symbols in the other private use areas, but none
 * has symbols in this plane.
 */
const FIRST = 0x100000;
const COUNT = 0xfffe;
const CHARACTERS = /([\udbc0-\udbff][\udc00-\udfff])/g;

/**
 * The chips of one editor, keyed by their placeholder characters. Chips are kept until a reset, because undo may
 * restore a deleted chip.
 */
export class Chips {
  readonly #byCharacter = new Map<string, Chip>();
  #next = 0;

  get isEmpty(): boolean {
    return this.#byCharacter.size === 0;
  }

  /** Adds a chip and returns its placeholder character, which is a character that `text` does not contain. */
  add(chip: Chip, text: string): string {
    // The characters are used in rotation, so that rows cached for an earlier chip are not reused for the new chip.
    for (let tried = 0; tried < COUNT; tried++) {
      const character = String.fromCodePoint(FIRST + (this.#next++ % COUNT));
      if (this.#byCharacter.has(character) || text.includes(character)) continue;
      this.#byCharacter.set(character, chip);
      return character;
    }
    throw new RangeError(`A field can have had at most ${COUNT} chips since its value was last set`);
  }

  clear(): void {
    this.#byCharacter.clear();
  }

  at(codePoint: number): Chip | undefined {
    return codePoint >= FIRST ? this.#byCharacter.get(String.fromCodePoint(codePoint)) : undefined;
  }

  /** The pieces of `text`, with its chips between them. */
  split(text: string): (string | Chip)[] {
    return this.isEmpty ? [text] : text.split(CHARACTERS).map((piece) => this.#byCharacter.get(piece) ?? piece);
  }

  /** Replaces each chip in `text` with the result of `show`, which defaults to the chip's value. */
  expand(text: string, show = (chip: Chip) => chip.value): string {
    if (this.isEmpty) return text;
    return text.replace(CHARACTERS, (character) => {
      const chip = this.#byCharacter.get(character);
      return chip ? show(chip) : character;
    });
  }

  /**
   * Converts an offset in the expanded text to an offset in `text`. An offset inside a chip's value moves to the chip's
   * end.
   */
  collapseOffset(text: string, offset: number): number {
    let extra = 0;
    for (const { 0: character, index } of this.isEmpty ? [] : text.matchAll(CHARACTERS)) {
      if (index + extra >= offset) break;
      const length = this.#byCharacter.get(character)?.value.length ?? character.length;
      if (index + extra + length > offset) return index + character.length;
      extra += length - character.length;
    }
    return offset - extra;
  }
}
