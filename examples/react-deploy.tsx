// A deploy console in React, with simulated servers: choose a service, type a release tag and watch the rollout.
/** @jsxRuntime automatic */
import { setTimeout as sleep } from "node:timers/promises";
import { useCallback, useEffect, useState } from "react";
import type { Column } from "termstack";
import { Markdown as MarkdownWidget } from "termstack/documents";
import {
  Box,
  component,
  ProgressBar,
  render,
  Spacer,
  Static,
  Table,
  Text,
  TextInput,
  useApp,
  useInput,
} from "termstack/react";
import { looks } from "termstack/themes";

const Markdown = component(MarkdownWidget);

interface Service {
  name: string;
  version: string;
  region: string;
  replicas: number;
}

interface Release {
  service: Service;
  tag: string;
}

/** A finished part of a rollout, which goes to the terminal's scrollback. */
type Entry = { step: string; seconds: number } | { report: string };

const SERVICES: Service[] = [
  { name: "api", version: "v2.4.1", region: "eu-west", replicas: 6 },
  { name: "checkout", version: "v1.19.0", region: "eu-west", replicas: 4 },
  { name: "search", version: "v0.8.3", region: "us-east", replicas: 3 },
  { name: "mailer", version: "v3.0.2", region: "us-east", replicas: 2 },
];
const COLUMNS: Column<Service>[] = [
  { title: "Service", value: "name", weight: 1 },
  { title: "Version", value: "version", weight: 1 },
  { title: "Region", value: "region", weight: 1, priority: -1 },
  { title: "Replicas", value: "replicas", align: "right" },
];
const STEPS = ["Pull the image", "Start the new replicas", "Check their health", "Switch the traffic"];
const TAG = /^v\d+\.\d+\.\d+$/;

const reportOf = ({ service, tag }: Release) => `### ${service.name} ${tag} is live

- All **${service.replicas} replicas** in ${service.region} passed their health checks.
- The old replicas stay up for ten minutes. To roll back, deploy \`${service.version}\`.`;

interface RolloutProps {
  release: Release;
  onEntry(entry: Entry): void;
  onDone(release: Release): void;
}

/** Runs the steps and then streams a report. Unmounting cancels the rollout. */
function Rollout({ release, onEntry, onDone }: RolloutProps) {
  const [progress, setProgress] = useState({ step: STEPS[0], done: 0 });
  const [report, setReport] = useState("");
  const { replicas } = release.service;

  useEffect(() => {
    const controller = new AbortController();
    const wait = (milliseconds: number) => sleep(milliseconds, undefined, { signal: controller.signal });
    async function deploy(): Promise<void> {
      for (const step of STEPS) {
        const began = performance.now();
        for (let done = 0; done <= release.service.replicas; done++) {
          setProgress({ step, done });
          await wait(60 + Math.random() * 80);
        }
        onEntry({ step: `${release.service.name}: ${step}`, seconds: (performance.now() - began) / 1000 });
      }
      for (const word of reportOf(release).split(/(?<= )/)) {
        setReport((before) => before + word);
        await wait(30);
      }
      onEntry({ report: reportOf(release) });
      onDone(release);
    }
    deploy().catch((error: unknown) => {
      if (!controller.signal.aborted) throw error;
    });
    return () => controller.abort();
  }, [release, onEntry, onDone]);

  if (report) return <Markdown text={report} streaming margin={{ top: 1 }} />;
  return <ProgressBar label={progress.step.padEnd(24)} value={progress.done} total={replicas} />;
}

function LogEntry({ entry }: { entry: Entry }) {
  if ("report" in entry) return <Markdown text={entry.report} margin={{ top: 1, bottom: 1 }} />;
  return (
    <Text>
      <Text color="green">✓</Text> {entry.step} <Text dimColor>{entry.seconds.toFixed(1)} s</Text>
    </Text>
  );
}

function DeployConsole() {
  const [services, setServices] = useState(SERVICES);
  const [target, setTarget] = useState(SERVICES[0].name);
  const [tag, setTag] = useState("");
  const [release, setRelease] = useState<Release>();
  const [log, setLog] = useState<Entry[]>([]);
  const { exit } = useApp();

  useInput((_input, key) => {
    if (key.escape) release ? setRelease(undefined) : exit();
  });

  const addEntry = useCallback((entry: Entry) => setLog((before) => [...before, entry]), []);
  const finish = useCallback(({ service, tag }: Release) => {
    setServices((before) => before.map((each) => (each === service ? { ...each, version: tag } : each)));
    setRelease(undefined);
  }, []);

  function start(text: string): void {
    const service = services.find(({ name }) => name === target);
    if (release || !service || !TAG.test(text)) return;
    setRelease({ service, tag: text });
    setTag("");
  }

  return (
    <Box flexDirection="column">
      <Static items={log}>{(entry, index) => <LogEntry key={index} entry={entry} />}</Static>
      {release && <Rollout release={release} onEntry={addEntry} onDone={finish} />}
      <TextInput
        border={{ title: `Release tag for ${target}` }}
        placeholder="For example v2.5.0"
        value={tag}
        onChange={(text) => setTag(text.toLowerCase().replaceAll(" ", ""))}
        onSubmit={start}
      />
      <Table
        border={{ title: "Production" }}
        columns={COLUMNS}
        rows={services}
        onSelect={({ name }) => setTarget(name)}
      />
      <Box paddingX={1}>
        <Text dimColor>Tab: tag or service · Enter: deploy · Escape: {release ? "cancel" : "quit"}</Text>
        <Spacer />
        {tag !== "" && !TAG.test(tag) && <Text color="yellow">Expected v1.2.3</Text>}
      </Box>
    </Box>
  );
}

await render(<DeployConsole />, { look: looks.crisp }).waitUntilExit();
