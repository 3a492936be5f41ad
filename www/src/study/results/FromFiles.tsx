/** Results with no server: participants' answers files under their study, or a CSV file of rankings. */

import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Button } from "../../shell/buttons";
import { eachFile, FileButton, useDroppedFiles } from "../../shell/files";
import { plural } from "../../shell/format";
import { Header } from "../../shell/layout";
import { Callout } from "../../shell/loading";
import {
  type Analysis,
  AnswerFiles,
  analyseCsv,
  kindOfFile,
  readStudy,
  rules,
  type Study,
} from "../core";
import { issued } from "../design/drafts";
import { Dashboard, type Source } from "./Dashboard";
import { Preferences } from "./Preferences";

// Outside the view, so that they are still there after a replay has been watched.
const loaded = signal<{ study: Study; sessions: AnswerFiles } | undefined>(undefined);
const analysed = signal<{ name: string; analysis: Analysis } | undefined>(undefined);
/** Answers files, which are read again under each new study. */
const answers = signal<File[]>([]);
const problems = signal<string[]>([]);

function readEach(files: File[], take: (bytes: Uint8Array, file: File) => void): Promise<void> {
  const read = async (file: File): Promise<void> => {
    if (file.size > rules.maxResultsBytes)
      throw new Error(`over the page's limit of ${rules.maxResultsBytes / 1e6} MB`);
    take(new Uint8Array(await file.arrayBuffer()), file);
  };
  return eachFile(files, read, (problem) => {
    problems.value = [...problems.value, problem];
  });
}

async function takeFiles(files: File[]): Promise<void> {
  problems.value = [];
  const before = loaded.value;
  let study = before?.study;
  const fresh: File[] = [];
  await readEach(files, (bytes, file) => {
    const kind = kindOfFile(bytes);
    if (kind === "study") study = readStudy(bytes);
    if (kind === "rankings") analysed.value = { name: file.name, analysis: analyseCsv(bytes) };
    if (kind !== "answers") return;
    const digest = AnswerFiles.studyOf(bytes);
    study ??= issued.get(digest);
    fresh.push(file);
  });
  answers.value = [...answers.value, ...fresh];
  if (!study) return;
  const kept = study === before?.study ? before.sessions : undefined;
  const sessions = kept ?? new AnswerFiles(study);
  await readEach(kept ? fresh : answers.value, (bytes) => sessions.add(bytes));
  loaded.value = { study, sessions };
  if (!kept) before?.sessions.free();
}

/** One change at a time, or the second would start from before the first. */
let taking = Promise.resolve();
function take(files: File[]): void {
  taking = taking.then(() => takeFiles(files));
}

function startOver(): void {
  taking = taking.then(clear);
}

function clear(): void {
  loaded.value?.sessions.free();
  [loaded.value, analysed.value, answers.value, problems.value] = [undefined, undefined, [], []];
}

export function FromFiles(): JSX.Element {
  useDroppedFiles(take);
  const empty = !loaded.value && !analysed.value && answers.value.length === 0;
  return (
    <div class="page">
      <Header
        title={loaded.value?.study.title ?? "Results from files"}
        about="Drop participants' answers files here with their study file, or a CSV file of rankings. They stay on this device."
      >
        <FileButton onFiles={take}>Add files</FileButton>
        <Button label="Start over" disabled={empty} onClick={startOver} />
      </Header>
      {problems.value.map((problem) => (
        <Callout key={problem}>{problem}</Callout>
      ))}
      {!loaded.value && answers.value.length > 0 && (
        <Callout>{`Add the study file too: only that says what the items in ${plural(answers.value.length, "answers file")} were.`}</Callout>
      )}
      {loaded.value && <LoadedResults loaded={loaded.value} />}
      {analysed.value && (
        <section aria-label={analysed.value.name}>
          <h2>{analysed.value.name}</h2>
          <div class="results">
            <Preferences analysis={analysed.value.analysis} />
          </div>
        </section>
      )}
    </div>
  );
}

function LoadedResults({
  loaded,
}: {
  loaded: { study: Study; sessions: AnswerFiles };
}): JSX.Element {
  const { study, sessions } = loaded;
  const [finishedOnly, setFinishedOnly] = useState(false);
  const results = useMemo(() => sessions.results(finishedOnly), [loaded, finishedOnly]);
  const source: Source = {
    csv: (table) => sessions.csv(table, finishedOnly),
    json: () => sessions.json(finishedOnly),
    replays: () => sessions.replays(),
    replay: (number) => sessions.replay(number) ?? "",
  };
  if (results.started === 0) return <p class="aside">Now add the participants' answers files.</p>;
  return (
    <Dashboard
      study={study}
      results={results}
      source={source}
      finishedOnly={finishedOnly}
      onFinishedOnly={setFinishedOnly}
    />
  );
}
