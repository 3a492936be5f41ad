/** A study's results, wherever they come from. */

import type { JSX } from "preact";
import { linkHref } from "../../share/sharing";
import { Button } from "../../shell/buttons";
import { Checkbox } from "../../shell/fields";
import { DownloadButton } from "../../shell/files";
import { count, duration } from "../../shell/format";
import { FigureList } from "../../shell/layout";
import { attempt } from "../../shell/notices";
import { go } from "../../shell/router";
import type { MatchRow, Results, Study, Table } from "../core";
import { Bar } from "../plots";
import { pluginsIn } from "../plugins";
import { Metrics } from "./Metrics";
import { Preferences } from "./Preferences";
import { Comments, Ratings, Tallies } from "./Replies";

type Contents = Promise<string | Blob> | string;

/** Where the results come from: a server, or files on this device. */
export interface ResultsSource {
  /** Whether participants who did not finish are left out. */
  finishedOnly: boolean;
  setFinishedOnly(only: boolean): void;
  csv(table: Table): Contents;
  json(): Contents;
  replays(): Contents;
  replay(number: number): Promise<string> | string;
}

interface Props {
  study: Study;
  results: Results;
  source: ResultsSource;
}

const TABLES: Table[] = ["rankings", "replies", "comments", "matches", "steps", "participants"];

export function Dashboard(props: Props): JSX.Element {
  const { study, results } = props;
  return (
    <div class="results">
      <div>
        {results.analysis.rankings > 0 && <Preferences analysis={results.analysis} study={study} />}
        {results.ratings.map((rating) => (
          <Ratings key={rating.question.id} rating={rating} study={study} />
        ))}
        {pluginsIn(study).map(
          ({ ResultsPanel, noun }) =>
            ResultsPanel && <ResultsPanel key={noun} study={study} results={results} />,
        )}
        <Metrics results={results} study={study} />
      </div>
      <div>
        <Participation {...props} />
        {results.tallies.length > 0 && <Tallies tallies={results.tallies} />}
        {results.remarkCount > 0 && <Comments results={results} />}
        {results.matchCount > 0 && <Matches {...props} />}
        <Exports source={props.source} />
      </div>
    </div>
  );
}

function Participation({ results, source }: Props): JSX.Element {
  const { started, finished, active, steps } = results;
  const counts = {
    Started: count(started),
    Finished: count(finished),
    "Still at it": count(active),
  };
  return (
    <section class="panel" aria-label="Participants">
      <h2>Participants</h2>
      <FigureList figures={counts} />
      {results.repeated > 0 && (
        <p class="callout">{`${results.repeated} came with a recruiting id that had started before. The participants' export marks them.`}</p>
      )}
      <table class="participation">
        <thead>
          <tr>
            <th scope="col">Step</th>
            <th scope="col" colSpan={2}>
              Answered
            </th>
            <th scope="col">Left here</th>
            <th scope="col">Median</th>
          </tr>
        </thead>
        <tbody>
          {steps.map(({ step, answered, left, medianSeconds }) => (
            <tr key={step}>
              <th scope="row">{step}</th>
              <td>
                <Bar share={answered / started} />
              </td>
              <td>{count(answered)}</td>
              <td>{count(left)}</td>
              <td>{medianSeconds === null ? "–" : duration(medianSeconds)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <Checkbox
        label="Analyse and export only those who finished"
        value={source.finishedOnly}
        onChange={source.setFinishedOnly}
      />
    </section>
  );
}

function Matches({ results: { matches, matchCount, devices }, source }: Props): JSX.Element {
  const about = ({ participant, task, device, fps, seconds, won, counts }: MatchRow): string => {
    const outcome = won === null ? "unfinished" : won ? "won" : "not won";
    return `${participant} in ${task}: ${duration(seconds)}, ${outcome}, ${device}${fps ? `, ${fps} fps` : ""}${counts ? "" : ", not counted"}`;
  };
  return (
    <section class="panel" aria-label="Matches">
      <h2>Matches</h2>
      <p class="aside">
        {devices.map(
          ({ device, matches, medianFps }) =>
            `${count(matches)} by ${device}${medianFps ? `, at a median of ${medianFps} fps` : ""}. `,
        )}
        {matchCount > matches.length &&
          `These are the last ${matches.length}; the exports have all.`}
      </p>
      <ul class="lines scrollable">
        {matches.map((match) => (
          <li key={match.replay}>
            <span>
              <b>{match.item}</b> <small>{about(match)}</small>
            </span>
            <Button
              label="Watch"
              onClick={() => attempt(async () => go(linkHref(await source.replay(match.replay))))}
            />
          </li>
        ))}
      </ul>
    </section>
  );
}

function Exports({ source }: { source: ResultsSource }): JSX.Element {
  const button = (name: string, contents: () => Contents): JSX.Element => (
    <DownloadButton key={name} label={name} file={async () => ({ name, text: await contents() })} />
  );
  return (
    <section class="panel" aria-label="Export">
      <h2>Export</h2>
      <div class="row">
        {TABLES.map((table) => button(`${table}.csv`, () => source.csv(table)))}
        {button("results.json", () => source.json())}
        {button("replays.jsonl", () => source.replays())}
      </div>
    </section>
  );
}
