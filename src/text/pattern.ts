/**
 * Returns a getter for a pattern that is compiled on first use. In a regex literal, Unicode properties are looked up
 * when the file is parsed, which slows every import.
 */
export function unicodePattern(source: string): () => RegExp {
  let pattern: RegExp | undefined;
  return () => {
    pattern ??= new RegExp(source, "u");
    return pattern;
  };
}
