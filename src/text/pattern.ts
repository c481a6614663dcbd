/**
 * A pattern that is made on first use. In a literal, Unicode properties are looked up as the file is parsed, which
 * slows every import.
 */
export function unicodePattern(source: string): () => RegExp {
  let pattern: RegExp | undefined;
  return () => {
    pattern ??= new RegExp(source, "u");
    return pattern;
  };
}
