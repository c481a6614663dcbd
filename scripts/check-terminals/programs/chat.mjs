import { register } from "tsx/esm/api";
import "./note.mjs";

register();
await import("../../../examples/chat.ts");
