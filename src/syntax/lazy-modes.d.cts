import type { StreamParser, StringStream } from "@codemirror/streamparser" with { "resolution-mode": "import" };

export const LANGUAGES: readonly [names: string, load: () => StreamParser<unknown>][];
export function loadStringStream(): typeof StringStream;
export function loadDocuments(): void;
