import type { ThemeSlot } from "../color/theme.js";
import type { Widths } from "../text/widths.js";
import { Attachments } from "./attachments.js";
import { Connection, type TerminalOptions } from "./connection.js";
import { TerminalInfo } from "./info/info.js";
import { Reader } from "./input/reader.js";
import { Session } from "./lifecycle/session.js";
import { Ledger } from "./modes/ledger.js";
import { Modes } from "./modes/modes.js";
import { Printer } from "./output/printer.js";

/**
 * The internal interface of one terminal, for the public modules and the higher layers. Each part keeps its state
 * private.
 */
export interface Core {
  /** The widths at which the terminal draws characters. */
  readonly widths: Widths;
  /** The terminal's streams and settings, and the library's own writes. */
  readonly connection: Omit<Connection, "options">;
  /** The terminal's size, colours and capabilities. */
  readonly info: Omit<TerminalInfo, "learn" | "forget">;
  /** The program's output. */
  readonly printer: Omit<Printer, "replay" | "resetStacks" | "endRedirect">;
  /** Events and replies. */
  readonly reader: Omit<
    Reader,
    "keyboard" | "owed" | "post" | "announce" | "suspend" | "endReads" | "forgetPending" | "reset" | "close"
  >;
  /** The modes that are turned on. */
  readonly modes: Pick<Modes, "hold" | "isOn" | "isHeld">;
  /** Takes over the terminal and restores it. */
  readonly session: Pick<Session, "borrow" | "end" | "suspend" | "probe" | "isAway" | "isInBackground">;
  /** The state that higher layers keep for this terminal. */
  readonly attachments: Attachments<Core>;
}

/**
 * Wires the parts together. Each part knows only the parts that were created before it, and notifies later parts
 * through the callbacks here.
 */
export function createCore(options: TerminalOptions, theme: ThemeSlot): Core {
  const connection = new Connection(options, {
    onRebind() {
      info.forget();
      reader.reset();
    },
    onLost: () => reader.close(),
  });
  const info = new TerminalInfo(connection, theme);
  const ledger = new Ledger(() => session.followLedger());
  const modes: Modes = new Modes(connection, info, ledger, () => printer.replay());
  const printer = new Printer(connection, modes);
  const reader: Reader = new Reader(connection, info, ledger, {
    onSignalKey: (signal) => session.signalKey(signal),
    onThemeReport: (dark) => void session.followTheme(dark),
    onHangUp: () => session.hangUp(),
  });
  const session: Session = new Session({ connection, info, ledger, modes, printer, reader });
  const attachments = new Attachments(() => core);
  const core: Core = { widths: info.widths, connection, info, printer, reader, modes, session, attachments };
  return core;
}
