/** A piece of text that an editor treats as a single character and displays as a label. */
export interface Chip {
  /** The text that is displayed in the field. */
  label: string;
  /** The text that replaces the chip in the field's value. */
  value: string;
}

/**
 * Unicode's last plane is for private use. No font for terminals has symbols there, as many do in the other private
 * areas.
 */
const FIRST = 0x100000;
const COUNT = 0xfffe;
const CHARACTERS = /([\udbc0-\udbff][\udc00-\udfff])/g;

/**
 * The chips of one editor, by the characters that stand for them. They are kept until a reset, since undo may bring one
 * back.
 */
export class Chips {
  readonly #byCharacter = new Map<string, Chip>();
  #next = 0;

  get isEmpty(): boolean {
    return this.#byCharacter.size === 0;
  }

  /** Returns the character that stands for the chip. It is one that `text` does not hold. */
  add(chip: Chip, text: string): string {
    // The characters are used in turn, so that rows which were cached for an earlier chip are not taken for this one's.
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

  /** `text` with each chip as `show` gives it, by default as its value. */
  expand(text: string, show = (chip: Chip) => chip.value): string {
    if (this.isEmpty) return text;
    return text.replace(CHARACTERS, (character) => {
      const chip = this.#byCharacter.get(character);
      return chip ? show(chip) : character;
    });
  }

  /** The offset in `text` for an offset in its expansion. One inside a chip's value moves to the chip's end. */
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
