/** The view that measures how fast this device simulates Sol. */

import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Timing } from "../../core";
import { makeRoomForEngine } from "../../engine/engine";
import { Button } from "../../shell/buttons";
import { count, plural } from "../../shell/format";
import { TableHead } from "../../shell/layout";
import { atlasSlot } from "./atlas/run";
import { balancedSlot } from "./balanced/run";
import { newEngine } from "./engine/engine";
import type { BenchmarkResults } from "./engine/jobs";
import { noveltySlot } from "./evolve/run";

/** The original Java program's time for a tick on one core of an AMD EPYC server. */
const ORIGINAL_NANOSECONDS = 15_400;

export function DeviceView(): JSX.Element {
  const [results, setResults] = useState<BenchmarkResults>();
  const [status, setStatus] = useState("");
  const [busy, setBusy] = useState(false);
  // The benchmark blocks its worker for long, so it gets an engine of its own with no timeout.
  const engine = useMemo(() => newEngine(Infinity), []);
  useEffect(() => () => engine.close(), [engine]);

  const end = (message: string): void => {
    engine.close();
    setStatus(message);
    setBusy(false);
  };
  const measure = (): void => {
    if (!makeRoomForEngine()) {
      setStatus("Two searches are under way. Stop one, or let it finish, and then measure.");
      return;
    }
    for (const search of [balancedSlot.run, atlasSlot.run, noveltySlot.run])
      if (search?.status.value === "running") search.pause();
    setResults(undefined);
    setStatus("Measuring…");
    setBusy(true);
    engine.start("benchmark", undefined, {
      output: setResults,
      done: () => end("Done."),
      failed: (message) => end(`The measurement failed, because ${message}.`),
    });
  };

  return (
    <div class="page narrow">
      <h1>How fast is this device?</h1>
      <p>
        This times a default run of 48,000 matches on every core and on one, then the simulator
        alone. It takes a minute or so. A tick is a sixtieth of a second of one match.
      </p>
      <div class="row">
        <Button
          class="primary big"
          icon="play"
          label="Measure this device"
          disabled={busy}
          onClick={measure}
        />
        <span role="status">{status}</span>
      </div>
      {results && <Tables results={results} />}
    </div>
  );
}

function Tables({ results }: { results: BenchmarkResults }): JSX.Element {
  const { runs, kernels, players } = results;
  const timings = new Map<number, Timing>();
  // A device with one thread gets a single row.
  if (runs) timings.set(runs.threads, runs.onAll).set(1, runs.onOne);
  const runRows = [...timings].map(([threads, { seconds, ticks }]) => {
    const nanoseconds = (seconds * 1e9) / ticks;
    const speedUp = count(ORIGINAL_NANOSECONDS / nanoseconds);
    return [`on ${plural(threads, "thread")}`, seconds.toFixed(1), nanoseconds.toFixed(1), speedUp];
  });
  const kernelRows = kernels.map(({ workload, plain, lanes: [lanes = Number.NaN] }) => [
    `${workload} characters`,
    plain.toFixed(0),
    lanes.toFixed(1),
    (plain / lanes).toFixed(1),
  ]);
  const { classic, learned } = players;
  const playerRow = [
    "evolved characters",
    ...[classic, learned, learned / classic].map((figure) => figure.toFixed(1)),
  ];
  return (
    <div class="panel" data-results={JSON.stringify(results)}>
      <Table
        head={["A default run", "Seconds", "ns a tick", "Times the original"]}
        rows={runRows}
      />
      <Table head={["ns a tick, one thread", "Plain", "4 lanes", "Speed-up"]} rows={kernelRows} />
      <Table head={["ns a tick, by player", "Classic", "Learned", "Ratio"]} rows={[playerRow]} />
      <p class="aside">
        The original program takes {count(ORIGINAL_NANOSECONDS)} ns a tick on one core of a server.
      </p>
    </div>
  );
}

function Table({ head, rows }: { head: string[]; rows: string[][] }): JSX.Element | null {
  if (rows.length === 0) return null;
  return (
    <table>
      <TableHead columns={head} />
      <tbody>
        {rows.map(([name, ...cells]) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            {cells.map((cell, column) => (
              <td key={head[column + 1]}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
