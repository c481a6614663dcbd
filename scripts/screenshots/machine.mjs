// Loaded before the monitor, to give it a made-up machine on which half a minute passes in a second.
import os from "node:os";

const times = { user: 0, idle: 0 };
let sample = 0;

os.cpus = () => {
  const load = 45 + 22 * Math.sin(++sample / 11) + 12 * Math.sin(sample / 3.7) + 6 * Math.sin(sample * 1.3);
  times.user += load;
  times.idle += 100 - load;
  return [{ times: { ...times } }];
};
os.totalmem = () => 16 * 2 ** 30;
os.freemem = () => 9.7 * 2 ** 30;
os.loadavg = () => [0.57, 0.5, 0.4];

const { setInterval } = globalThis;
globalThis.setInterval = (callback, delay) => setInterval(callback, delay < 1000 ? delay / 30 : delay);
