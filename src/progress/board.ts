import { right, vertical } from "../ansi/sequences.js";
import type { Block, Picture } from "../render/blocks.js";
import { type LiveArea, liveAreaOf, type Place } from "../render/live-area.js";
import { createDesktop } from "../terminal/api/desktop.js";
import type { Core } from "../terminal/core.js";
import type { Hold, Mode } from "../terminal/modes/ledger.js";
import { RANK } from "../terminal/modes/ledger.js";
import { beforePipedOutput } from "../terminal/output/piped-stdout.js";
import { descriptorOf } from "../terminal/streams.js";
import { coreOf, type Terminal } from "../terminal/terminal.js";
import { measure } from "../text/measure.js";
import { truncate } from "../text/slice.js";
import { Animator } from "./animator.js";
import { INDENT, type Job, type Outcome, type Reporter, STEP } from "./job.js";
import { log } from "./log.js";
import { connector } from "./series.js";

/** How many finished subtasks are still shown below their parent task. */
const SHOWN_ENDED_TASKS = 5;

/** A view that shows the tasks instead of the live area, such as a `TaskList`. */
export interface Viewer {
  isShown(): boolean;
  changed(): void;
}

/** The running tasks of one terminal, as a tree in the live area. */
export class Board implements Reporter, Block {
  readonly kind = "tasks";
  readonly #desktop: ReturnType<typeof createDesktop>;
  readonly #core: Core;
  readonly #area: LiveArea;
  readonly #roots = new Set<Job>();
  readonly #viewers = new Set<Viewer>();
  #running = 0;
  #blocking = 0;
  #place: Place | undefined;
  #timer: NodeJS.Timeout | undefined;
  /** The holds on the modes that hide the cursor and show taskbar progress. */
  #holds: Hold[] = [];
  #stopWatchingPipe: (() => void) | undefined;
  #taskbar = "";
  readonly #taskbarMode: Mode = {
    rank: RANK.look,
    on() {},
    off: () => {
      if (this.#taskbar !== "") this.#setTaskbar(this.#desktop.progressSeq("none"));
      this.#taskbar = "";
    },
  };
  #animator: Animator | undefined;
  #drawnAt = 0;
  /** For each line of the last picture, the task on that line, if the task's spinner is fully visible. */
  #shown: (Job | undefined)[] = [];

  constructor(core: Core) {
    this.#core = core;
    this.#desktop = createDesktop(core, () => true);
    this.#area = liveAreaOf(core);
  }

  /** Whether signal listeners are installed for the tasks. */
  get listensForSignals(): boolean {
    return this.#holds.length > 0;
  }

  start(job: Job): void {
    (job.parent?.children ?? this.#roots).add(job);
    this.#running++;
    if (job.blocking) this.#beginBlocking();
    this.#stopWatchingPipe ??= beforePipedOutput(this.#core.connection.writer, () => this.#switchToPlainLines());
    // A task does not keep the process alive by itself.
    this.#timer ??= setInterval(() => this.#tick(), STEP).unref();
    // Once the window is full, another task changes only the count of hidden tasks, so no immediate redraw is needed.
    if (job.blocking || this.#running <= this.#core.info.size().rows) this.#draw();
  }

  /** Draws here too, because the timer cannot fire during a synchronous loop. */
  updated(): void {
    if (performance.now() - this.#drawnAt < STEP) return;
    this.#core.info.refreshSize();
    this.#draw();
  }

  end(job: Job, outcome: Outcome): void {
    this.#core.info.refreshSize();
    const { parent } = job;
    const siblings = parent?.children ?? this.#roots;
    siblings.delete(job);
    for (const orphan of job.children) {
      orphan.parent = parent;
      siblings.add(orphan);
    }
    this.#running--;
    if (job.blocking) this.#blocking--;
    this.#tellViewers();
    const own =
      job.clears && outcome === "done" && job.remark?.kind !== "warning" ? [] : [job.lastLine(outcome, false)];
    const output = typeof outcome === "object" ? job.tailLines(false) : [];
    const lines = own.concat(
      output,
      job.ended.map((line) => INDENT.repeat(own.length) + line),
    );
    if (parent) {
      for (const line of lines) parent.ended.push(line);
      if (job.blocking) this.#draw();
      return;
    }
    const text = lines.map((line) => `${line}\n`).join("") + (lines.length > 0 ? connector(this.#core) : "");
    if (this.#running > 0) this.#area.printLines(text);
    else this.#leave(text);
  }

  /** The timer turns the modes on again later, unless the process continues as a background job. */
  paused(): void {
    this.#releaseModes();
  }

  takeHeldLines(): string {
    return this.#jobs()
      .flatMap((job) => job.ended.splice(0).map((line) => `${INDENT.repeat(job.depth + 1)}${line}\n`))
      .join("");
  }

  picture(rows: number, cols: number): Picture {
    this.#shown = [];
    // A Screen cannot render while a blocking task holds the event loop.
    if (this.#blocking === 0 && [...this.#viewers].some((viewer) => viewer.isShown())) return { lines: [] };
    const { lines, shown } = this.layOut(rows, cols);
    this.#shown = shown;
    return { lines, isFrozen: this.#blocking > 0 };
  }

  /**
   * Notifies `viewer` of every change while the viewer is shown. During that time the live area does not show the
   * tasks.
   */
  watch(viewer: Viewer): () => void {
    this.#viewers.add(viewer);
    return () => this.#viewers.delete(viewer);
  }

  labels(): string[] {
    return this.#jobs().map(({ plainLabel }) => plainLabel);
  }

  /** Lays out the running tasks in at most `rows` rows. Returns the lines, and the task that starts on each line. */
  layOut(rows: number, cols: number): { lines: string[]; shown: (Job | undefined)[] } {
    const lines: string[] = [];
    const shown: (Job | undefined)[] = [];
    const crowded = this.#running > rows;
    const room = crowded && rows > 1 ? rows - 1 : rows;
    let spare = rows - this.#running;
    const visit = (jobs: Set<Job>, indent: string) => {
      const first: Job[] = [];
      for (const job of jobs) if (first.push(job) >= room) break;
      const barColumn = Math.max(0, ...first.map((job) => job.barColumn));
      for (const job of first) {
        if (lines.length >= room) return;
        shown[lines.length] = job;
        lines.push(indent + job.liveLine(cols - indent.length, barColumn));
        const output = spare > 0 ? job.tailLines(false).slice(-spare) : [];
        spare -= output.length;
        for (const line of output) lines.push(truncate(indent + line, cols, this.#core.widths));
        const recent = Math.max(0, Math.min(SHOWN_ENDED_TASKS, spare, job.ended.length));
        spare -= recent;
        for (const line of job.ended.slice(job.ended.length - recent))
          lines.push(truncate(indent + INDENT + line, cols, this.#core.widths));
        visit(job.children, indent + INDENT);
      }
    };
    visit(this.#roots, "");
    if (room < rows) lines.push(`${INDENT}and ${this.#running - room} more`);
    return { lines, shown };
  }

  drawn(top: number): void {
    this.#drawnAt = performance.now();
    const { cursor } = this.#area;
    if (this.#blocking === 0 || cursor === undefined || this.#core.connection.writer.isExiting) return;
    const spinners = this.#shown.flatMap((job, index) => {
      if (job === undefined) return [];
      const { frames, depth } = job;
      const [drop, x] = [top + index - cursor.y, depth * INDENT.length];
      if (x + measure(frames[0], this.#core.widths) >= this.#core.info.size().cols) return [];
      return [frames.map((frame) => `${vertical(drop)}\r${right(x)}${frame}${vertical(-drop)}\r${right(cursor.x)}`)];
    });
    this.#animator?.show(spinners);
  }

  /** The running tasks, parents first. */
  #jobs(jobs = this.#roots): Job[] {
    return [...jobs].flatMap((job) => [job, ...this.#jobs(job.children)]);
  }

  #leave(finalText: string): void {
    clearInterval(this.#timer);
    this.#stopWatchingPipe?.();
    this.#core.connection.writer.batch(() => {
      this.#place?.remove(finalText);
      this.#releaseModes();
    });
    this.#timer = this.#place = this.#stopWatchingPipe = undefined;
  }

  /** Switches to plain lines, because another program is about to write to the screen. */
  #switchToPlainLines(): void {
    const jobs = this.#jobs();
    this.#leave(this.takeHeldLines());
    this.#core.connection.writer.sendBatch();
    this.#roots.clear();
    this.#running = this.#blocking = 0;
    for (const job of jobs) {
      job.reporter = log;
      log.start(job);
    }
  }

  #tellViewers(): void {
    for (const viewer of this.#viewers) {
      if (!viewer.isShown()) this.#viewers.delete(viewer);
      viewer.changed();
    }
  }

  #draw(): void {
    this.#drawnAt = performance.now();
    this.#tellViewers();
    // A shutdown inside a task removes the live area. The task continues, so its block has to be added again.
    if (this.#place?.hold.ended) {
      this.#place.remove();
      this.#place = undefined;
    }
    if (this.#place) this.#area.update();
    else this.#place = this.#area.add(this);
  }

  #tick(): void {
    this.#core.connection.writer.batch(() => {
      if (this.#blocking === 0 && !this.#core.session.isAway) this.#holdModes();
      this.#draw();
    });
  }

  #beginBlocking(): void {
    this.#blocking++;
    this.#releaseModes();
    const { writer } = this.#core.connection;
    const descriptor = writer.isDevice ? descriptorOf(writer.stream) : undefined;
    if (descriptor !== undefined) this.#area.sharer = this.#animator ??= new Animator(descriptor, STEP);
  }

  /**
   * Hides the cursor and shows taskbar progress. Undoing those on a signal needs a listener, and a listener stops
   * Ctrl-C from interrupting synchronous work. So this runs only after the timer has fired, which proves that the work
   * is asynchronous.
   */
  #holdModes(): void {
    const { modes } = this.#core;
    if (!this.#holds[0]?.active) this.#holds = [modes.hold("hiddenCursor"), modes.hold(this.#taskbarMode)];
    const fractions = [...this.#roots].map(({ fraction }) => fraction ?? Number.NaN);
    const mean = fractions.reduce((sum, fraction) => sum + fraction, 0) / fractions.length;
    this.#setTaskbar(
      Number.isNaN(mean) ? this.#desktop.progressSeq("busy") : this.#desktop.progressSeq("normal", mean),
    );
  }

  #releaseModes(): void {
    for (const hold of this.#holds.splice(0)) hold.release();
  }

  #setTaskbar(sequence: string): void {
    if (sequence !== this.#taskbar) this.#core.connection.send(sequence);
    this.#taskbar = sequence;
  }
}

export const boardOf = (terminal?: Terminal): Board => coreOf(terminal).attachments.get(Board);
