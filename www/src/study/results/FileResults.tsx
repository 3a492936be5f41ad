/** Results with no server: participants' answers files under their study, or a CSV file of rankings. */

import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Button } from "../../shell/buttons";
import { eachFile, FileButton, useDroppedFiles } from "../../shell/files";
import { plural } from "../../shell/format";
import { Header } from "../../shell/layout";
import { Callout } from "../../shell/loading";
import type { Analysis, Study } from "../core";
import { AnswerFiles, analyseCsv, kindOfFile, limits, readStudy } from "../core";
import { linkedStudies } from "../design/drafts";
import { Dashboard, type ResultsSource } from "./Dashboard";
import { Preferences } from "./Preferences";

type LoadedStudy = { study: Study; sessions: AnswerFiles };

// This state lies outside the view, so that it is still there after a replay has been watched.
const loaded = signal<LoadedStudy>();
const analysed = signal<{ name: string; analysis: Analysis }>();
/** Answers files, which are read again under each new study. */
const answers = signal<File[]>([]);
const problems = signal<string[]>([]);

function readEach(files: File[], handle: (bytes: Uint8Array, file: File) => void): Promise<void> {
  const read = async (file: File): Promise<void> => {
    if (file.size > limits.maxResultsBytes)
      throw new Error(`over the page's limit of ${limits.maxResultsBytes / 1e6} MB`);
    handle(new Uint8Array(await file.arrayBuffer()), file);
  };
  return eachFile(files, read, (problem) => {
    problems.value = [...problems.value, problem];
  });
}

async function addFiles(files: File[]): Promise<void> {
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
    study ??= linkedStudies.get(digest);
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

/** Changes are made one at a time, or a second would start from the state before the first. */
let queue = Promise.resolve();
function enqueue(files: File[]): void {
  queue = queue.then(() => addFiles(files));
}

function startOver(): void {
  queue = queue.then(() => {
    loaded.value?.sessions.free();
    [loaded.value, analysed.value, answers.value, problems.value] = [undefined, undefined, [], []];
  });
}

export function FileResults(): JSX.Element {
  useDroppedFiles(enqueue);
  const empty = !loaded.value && !analysed.value && answers.value.length === 0;
  return (
    <div class="page">
      <Header
        title={loaded.value?.study.title ?? "Results from files"}
        about="Drop participants' answers files here with their study file, or a CSV file of rankings. They stay on this device."
      >
        <FileButton onFiles={enqueue}>Add files</FileButton>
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

function LoadedResults({ loaded }: { loaded: LoadedStudy }): JSX.Element {
  const { study, sessions } = loaded;
  const [finishedOnly, setFinishedOnly] = useState(false);
  const results = useMemo(() => sessions.results(finishedOnly), [loaded, finishedOnly]);
  const source: ResultsSource = {
    finishedOnly,
    setFinishedOnly,
    csv: (table) => sessions.csv(table, finishedOnly),
    json: () => sessions.json(finishedOnly),
    replays: () => sessions.replays(),
    replay: (number) => sessions.replay(number) ?? "",
  };
  if (results.started === 0) return <p class="aside">Now add the participants' answers files.</p>;
  return <Dashboard study={study} results={results} source={source} />;
}
