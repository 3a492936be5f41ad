import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Speeds, Timing } from "../../core";
import { coresAvailable, Engine } from "../../engine/engine";
import type { Measured } from "../../engine/jobs";
import { count, plural } from "../../shell/format";
import { Icon } from "../../shell/Icon";
import { messageOf } from "../../shell/notices";
import { run } from "../evolve/run";

/** The original Java program's time for a tick on one core of an AMD EPYC server. */
const ORIGINAL_NANOSECONDS = 15_400;

interface Findings {
  runs: (Timing & { threads: number })[];
  kernels: Speeds[];
  runKernel?: Timing;
}

const NOTHING_YET: Findings = { runs: [], kernels: [] };

function including(findings: Findings, measured: Measured, threads: number): Findings {
  if ("run" in measured)
    return { ...findings, runs: [...findings.runs, { ...measured.run, threads }] };
  if ("kernel" in measured) return { ...findings, kernels: [...findings.kernels, measured.kernel] };
  return { ...findings, ...measured };
}

export function DeviceView(): JSX.Element {
  const [findings, setFindings] = useState(NOTHING_YET);
  const [status, setStatus] = useState("");
  const [busy, setBusy] = useState(false);
  const current = useRef<Engine>(null);
  useEffect(() => () => current.current?.close(), []);

  // A pool's size is fixed once it starts, so each thread count gets an engine of its own.
  const measureOn = (threads: number): Promise<void> =>
    new Promise<void>((done, failed) => {
      const engine = new Engine(threads);
      current.current = engine;
      const output = (measured: Measured): void =>
        setFindings((before) => including(before, measured, engine.pool.value?.threads ?? 1));
      engine.start("benchmark", { kernels: threads === 1 }, { output, done, failed });
    }).finally(() => current.current?.close());

  const measure = async (): Promise<void> => {
    if (run.value?.status.value === "running") run.value.pause();
    setFindings(NOTHING_YET);
    setBusy(true);
    try {
      for (const threads of new Set([coresAvailable(), 1])) {
        setStatus(`Measuring on ${plural(threads, "thread")}…`);
        await measureOn(threads);
      }
      setStatus("Done.");
    } catch (error) {
      setStatus(`The measurement failed: ${messageOf(error)}.`);
    }
    setBusy(false);
  };

  return (
    <div class="page narrow">
      <h1>How fast is this device?</h1>
      <p>
        This times a default run of 48,000 matches on every core and on one, then the simulator
        alone. It takes a minute or so. A tick is a sixtieth of a second of one match.
      </p>
      <div class="row">
        <button type="button" class="primary big" disabled={busy} onClick={measure}>
          <Icon name="play" /> Measure this device
        </button>
        <span role="status">{status}</span>
      </div>
      {findings.runs.length > 0 && <Tables findings={findings} />}
    </div>
  );
}

function Tables({ findings }: { findings: Findings }): JSX.Element {
  const nanoseconds = ({ seconds, ticks }: Timing): number => (seconds * 1e9) / ticks;
  return (
    <div class="panel" data-findings={JSON.stringify(findings)}>
      <Table
        head={["A default run", "Seconds", "ns a tick", "Times the original"]}
        rows={findings.runs.map((timing) => [
          `on ${plural(timing.threads, "thread")}`,
          timing.seconds.toFixed(1),
          nanoseconds(timing).toFixed(1),
          count(ORIGINAL_NANOSECONDS / nanoseconds(timing)),
        ])}
      />
      {findings.kernels.length > 0 && (
        <Table
          head={["ns a tick, one thread", "Plain", "4 lanes", "Speed-up"]}
          rows={findings.kernels.map(({ workload, plain, lanes: [lanes = Number.NaN] }) => [
            `${workload} characters`,
            plain.toFixed(0),
            lanes.toFixed(1),
            (plain / lanes).toFixed(1),
          ])}
        />
      )}
      <p class="aside">
        The original program takes {count(ORIGINAL_NANOSECONDS)} ns a tick on one core of a server.
      </p>
    </div>
  );
}

function Table({ head, rows }: { head: string[]; rows: [string, ...string[]][] }): JSX.Element {
  return (
    <table>
      <thead>
        <tr>
          {head.map((label) => (
            <th key={label} scope="col">
              {label}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, ...cells]) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            {head.slice(1).map((label, column) => (
              <td key={label}>{cells[column]}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
