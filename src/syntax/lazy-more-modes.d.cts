import type { StreamParser } from "@codemirror/streamparser" with { "resolution-mode": "import" };

export const MORE_LANGUAGES: readonly [names: string, load: () => StreamParser<unknown>][];
