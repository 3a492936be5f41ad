/** Exports all that the visitor has made in this browser to one file, and loads such files. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../shell/buttons";
import { download, eachFile, FileButton, useDroppedFiles } from "../shell/files";
import { Header } from "../shell/layout";
import { useLoading } from "../shell/loading";
import { warn } from "../shell/notices";
import { requestPersistence } from "../shell/persistence";
import "../styles/backup.css";
import { backupText, readBackup } from "./file";
import { type LoadedBackup, MergeReport } from "./MergeReport";
import { merge } from "./merge";
import { countByKind, currentWork } from "./work";

function exportWork(): void {
  const name = `solarium-backup-${new Date().toISOString().slice(0, 10)}.json`;
  download({ name, text: backupText(currentWork()) });
}

export function BackupView(): JSX.Element {
  const [loads, setLoads] = useState<LoadedBackup[]>([]);
  const load = (files: File[]): Promise<void> =>
    eachFile(files, async (file) => {
      const backup = await readBackup(file);
      const loaded = { name: file.name, backup, ...merge(backup) };
      setLoads((earlier) => [...earlier, loaded]);
    });
  useDroppedFiles(load);
  const contents = countByKind([...currentWork().keys()]);
  return (
    <div class="page narrow">
      <Header
        title="Backup"
        about="What you make is stored only in this browser. One file keeps it safe, or takes it to another."
      />
      <div class="row">
        <Button
          class="primary"
          icon="download"
          label="Export everything"
          disabled={contents.length === 0}
          onClick={exportWork}
        />
        <FileButton onFiles={load}>Load a backup</FileButton>
      </div>
      {loads.map((loaded, index) => <MergeReport key={index} loaded={loaded} />).toReversed()}
      <section class="panel" aria-label="In this browser">
        <h2>In this browser</h2>
        {contents.length === 0 ? (
          <p class="aside">Nothing yet.</p>
        ) : (
          <ul class="backup-contents">
            {contents.map((each) => (
              <li key={each}>{each}</li>
            ))}
          </ul>
        )}
        {contents.length > 0 && <Persistence />}
      </section>
      <p class="aside">
        Loading adds to what is here. A backup leaves out the host's secret, and your answers in
        other people's studies.
      </p>
    </div>
  );
}

function Persistence(): JSX.Element | null {
  const persisted = useLoading(async () => (await navigator.storage?.persisted?.()) ?? false, []);
  const ask = async (): Promise<void> => {
    if (await requestPersistence()) persisted.reload();
    else warn("This browser refused, so export a backup now and then.");
  };
  if (persisted.value) return <p class="aside">This browser has agreed not to clear it.</p>;
  if (persisted.value === undefined) return null;
  return (
    <div class="row backup-persistence">
      <p class="aside">
        This browser may clear it when space runs short. Safari does after a week without a visit.
      </p>
      <Button label="Ask it not to" onClick={ask} />
    </div>
  );
}
