/** The view that measures how fast this device simulates Sol. */

import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Timing } from "../../core";
import { makeRoomForEngine } from "../../engine/engine";
import { Button } from "../../shell/buttons";
import { count, plural } from "../../shell/format";
import { TableHead } from "../../shell/layout";
import { atlas } from "./atlas/run";
import { newEngine } from "./engine/engine";
import type { Measured } from "./engine/jobs";
import { published } from "./evolve/run";

/** The original Java program's time for a tick on one core of an AMD EPYC server. */
const ORIGINAL_NANOSECONDS = 15_400;

export function DeviceView(): JSX.Element {
  const [findings, setFindings] = useState<Measured>();
  const [status, setStatus] = useState("");
  const [busy, setBusy] = useState(false);
  // Its own, because the benchmark does not take turns with other jobs, nor report as it goes.
  const engine = useMemo(() => newEngine(Number.POSITIVE_INFINITY), []);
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
    for (const search of [atlas.run, published.run])
      if (search?.status.value === "running") search.pause();
    setFindings(undefined);
    setStatus("Measuring…");
    setBusy(true);
    engine.start("benchmark", undefined, {
      output: (measured) => setFindings(measured),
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
      {findings && <Tables findings={findings} />}
    </div>
  );
}

function Tables({ findings }: { findings: Measured }): JSX.Element {
  const { runs, kernels } = findings;
  const nanoseconds = ({ seconds, ticks }: Timing): number => (seconds * 1e9) / ticks;
  return (
    <div class="panel" data-findings={JSON.stringify(findings)}>
      {runs && (
        <Table
          head={["A default run", "Seconds", "ns a tick", "Times the original"]}
          rows={[
            ...new Map([
              [runs.threads, runs.onAll],
              [1, runs.onOne],
            ]),
          ].map(([threads, timing]) => [
            `on ${plural(threads, "thread")}`,
            timing.seconds.toFixed(1),
            nanoseconds(timing).toFixed(1),
            count(ORIGINAL_NANOSECONDS / nanoseconds(timing)),
          ])}
        />
      )}
      {kernels.length > 0 && (
        <Table
          head={["ns a tick, one thread", "Plain", "4 lanes", "Speed-up"]}
          rows={kernels.map(({ workload, plain, lanes: [lanes = Number.NaN] }) => [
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
      <TableHead columns={head} />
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
