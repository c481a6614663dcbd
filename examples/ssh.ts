// Serves a Screen over SSH, on loopback only, to whoever has the password that it prints.
import { createHash, generateKeyPairSync, randomBytes, timingSafeEqual } from "node:crypto";
import type { AddressInfo } from "node:net";
import ssh2, { type Session } from "ssh2";
import { Bar, createTerminal, KeyBar, Panel, Screen, type Terminal, TextInput, TextPanel } from "termstack";
import { looks } from "termstack/themes";

const password = randomBytes(12).toString("base64url");
const digest = (text: string) => createHash("sha256").update(text).digest();
const hostKey = generateKeyPairSync("ec", { namedCurve: "P-256" }).privateKey.export({ type: "sec1", format: "pem" });

async function show(terminal: Terminal): Promise<void> {
  const describe = () => `${terminal.size().cols} x ${terminal.size().rows}`;
  const header = new Bar({ left: "Notes over SSH", right: describe() });
  const notes = new TextPanel({ border: { title: "Notes" }, follow: true, maxLines: 1000, lineFormatter: "wordWrap" });
  const field = new TextInput({
    border: {},
    maxLength: 1000,
    onSubmit(text) {
      notes.addLine(text);
      field.setValue("");
    },
  });
  const screen = new Screen({
    terminal,
    look: looks.crisp,
    header,
    body: new Panel({ children: [notes, field] }),
    footer: new KeyBar(),
  });
  await screen.run({
    keys: { escape: { desc: "Leave", run: () => screen.stop() } },
    onEvent: ({ type }) => type === "resize" && header.setRight(describe()),
  });
}

function serve(session: Session): void {
  const env: Record<string, string | undefined> = {};
  let size: { rows: number; cols: number } | undefined;
  let terminal: Terminal | undefined;
  const resize = ({ rows, cols }: { rows: number; cols: number }) => {
    size = { rows: rows || 24, cols: cols || 80 };
    terminal?.input.push({ type: "resize", ...size });
  };
  session.on("pty", (accept, _, info) => {
    env.TERM = Reflect.get(info, "term");
    resize(info);
    accept?.();
  });
  session.on("window-change", (_accept, _reject, info) => resize(info));
  session.on("shell", (accept, reject) => {
    if (size === undefined || terminal) return reject?.();
    const channel = accept();
    terminal = createTerminal({ input: channel, output: channel, tty: true, env });
    resize(size);
    show(terminal)
      .catch(console.error)
      .finally(() => {
        channel.exit(0);
        channel.end();
      });
  });
}

const server = new ssh2.Server({ hostKeys: [hostKey] }, (client) => {
  client.on("authentication", (attempt) => {
    if (attempt.method === "password" && timingSafeEqual(digest(attempt.password), digest(password))) attempt.accept();
    else attempt.reject(["password"]);
  });
  client.on("session", (accept) => serve(accept()));
  client.on("error", (error) => console.error(error.message));
});
server.listen(Number(process.argv[2] ?? 0), "127.0.0.1", () => {
  const { port } = server.address() as AddressInfo;
  console.log(`Connect with: ssh -o NoHostAuthenticationForLocalhost=yes -p ${port} 127.0.0.1`);
  console.log(`Password: ${password}\nCtrl-C stops the server.`);
});
