import { readSync, writeSync } from "node:fs";
import type { Socket } from "node:net";
import { constants } from "node:os";
import type { IPty } from "@lydell/node-pty";
import { errorCode } from "../base/system.js";
import { type Launch, launch } from "./launch.js";
import type { PaneExit } from "./options.js";
import { readByPolling } from "./polling.js";
import { ProcessGroup } from "./process-group.js";

/** Reading pauses while this many bytes wait for the emulator, which keeps memory flat under a flood. */
const MOST_WAITING = 16_384;
/**
 * The limit for the final read, which is more than a pty can hold. Without a limit, a process that is still writing
 * could prolong that read forever.
 */
const MOST_LEFT_OVER = 1 << 20;
const RETRY_INTERVAL = 2;

export interface ProgramListener {
  /** Resolves when the output has been shown. */
  onOutput(chunk: string | Uint8Array): Promise<void>;
  onExit(exit: PaneExit): void;
}

/** The undeclared members that the pty package has on Unix. */
interface UnixPty extends IPty {
  fd: number;
  _socket: Socket;
}

function exitOf(code: number, number: number | undefined): PaneExit {
  if (!number) return { code, signal: undefined };
  const [name] = Object.entries(constants.signals).find(([, known]) => known === number) ?? [];
  return { code: 128 + number, signal: name as NodeJS.Signals | undefined };
}

/** One run of a program in a pty. */
export class Program {
  readonly #pty: IPty;
  /** Windows has no process groups, and ends the processes of a console together. */
  readonly #group: ProcessGroup | undefined;
  #listener: ProgramListener | undefined;
  #isOpen = true;
  #waiting = 0;
  #shown = Promise.resolve();
  /** The input that is waiting for room in the pty's buffer. */
  readonly #unsent: Buffer[] = [];

  constructor(request: Launch, listener: ProgramListener) {
    const pty = launch(request);
    const isUnix = process.platform !== "win32";
    this.#pty = pty;
    this.#listener = listener;
    if (isUnix) {
      this.#group = new ProcessGroup(pty.pid);
      this.#readAllBeforeClosing(pty as UnixPty);
      if (process.versions.bun) readByPolling((pty as UnixPty)._socket, (pty as UnixPty).fd);
    }
    pty.onData((data) => this.#show(isUnix ? Buffer.from(data, "latin1") : data));
    pty.onExit(({ exitCode, signal }) => {
      this.#isOpen = false;
      if (this.#group) this.#group.hasLostLeader = true;
      this.#group?.end();
      void this.#shown.then(() => this.#listener?.onExit(exitOf(exitCode, signal)));
    });
  }

  get pid(): number {
    return this.#pty.pid;
  }

  send(data: string): void {
    if (!this.#isOpen) return;
    // Deno's `writeSync` refuses a descriptor that an addon has opened.
    if (this.#group === undefined || process.versions.deno) this.#pty.write(data);
    else if (this.#unsent.push(Buffer.from(data)) === 1) this.#flush();
  }

  resize(rows: number, cols: number): void {
    if (this.#isOpen) this.#pty.resize(cols, rows);
  }

  kill(signal: NodeJS.Signals | undefined): void {
    if (this.#group && signal) this.#group.signal(signal);
    else if (this.#group) this.#group.end();
    else if (this.#isOpen) this.#pty.kill();
  }

  /** Ends the program, and reports nothing more. */
  abandon(): void {
    this.#listener = undefined;
    this.kill(undefined);
  }

  #show(chunk: string | Uint8Array): void {
    if (this.#listener === undefined) return;
    this.#waiting += chunk.length;
    if (this.#waiting > MOST_WAITING && this.#isOpen) this.#pty.pause();
    this.#shown = this.#listener.onOutput(chunk).then(() => {
      this.#waiting -= chunk.length;
      if (this.#waiting <= MOST_WAITING / 2 && this.#isOpen) this.#pty.resume();
    });
  }

  /**
   * The package's own `write` blocks this process while the program does not read, so a large paste could freeze the
   * app.
   */
  #flush(): void {
    const unsent = this.#unsent;
    try {
      while (this.#isOpen && unsent.length > 0) {
        unsent[0] = unsent[0].subarray(writeSync((this.#pty as UnixPty).fd, unsent[0]));
        if (unsent[0].length === 0) unsent.shift();
      }
    } catch (error) {
      if (errorCode(error) === "EAGAIN") setTimeout(() => this.#flush(), RETRY_INTERVAL);
      else unsent.length = 0;
    }
  }

  /**
   * The stream closes at a hang-up, or 200 ms after the exit, even if the pty still holds output. Holding the slave
   * side open prevents only the first case, so the rest of the output is read just before the stream closes.
   */
  #readAllBeforeClosing({ fd, _socket: socket }: UnixPty): void {
    // Latin-1 keeps the bytes as they are, so a character may be split between the stream and the last read.
    socket.setEncoding("latin1");
    const destroy = socket.destroy.bind(socket);
    socket.destroy = (error) => {
      if (!this.#isOpen) return destroy(error);
      this.#isOpen = false;
      // Each read emits what the stream has buffered as data.
      while (socket.readableLength > 0 && socket.read() !== null);
      const rest = Buffer.allocUnsafe(MOST_LEFT_OVER);
      let length = 0;
      try {
        for (let count = 1; count > 0 && length < rest.length; length += count)
          count = readSync(fd, rest, length, rest.length - length, null);
      } catch {
        // An empty pty gives EAGAIN or EIO.
      }
      this.#show(rest.subarray(0, length));
      return destroy(error);
    };
  }
}
