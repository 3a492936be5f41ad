/** The panels that show participants' ratings, choices and comments. */

import type { JSX } from "preact";
import { count, plural, signed } from "../../shell/format";
import type { Correlation, Rating, Results, Study, Tally } from "../core";
import { Bar, IntervalPlot, Scatter, ScrollingList } from "../plots";
import { ItemName } from "./Preferences";

export function Correlations({ all }: { all: [string, Correlation][] }): JSX.Element {
  return (
    <ul class="scatters">
      {all.map(([label, { r, interval, points }]) => (
        <li key={label}>
          <Scatter points={points} />
          <span>{label}</span>
          <b>
            r = {signed(r)}{" "}
            {interval && <small>{`${signed(interval.low)} to ${signed(interval.high)}`}</small>}
          </b>
        </li>
      ))}
    </ul>
  );
}

export function Ratings({ rating, study }: { rating: Rating; study: Study }): JSX.Element {
  const { question, items, targets } = rating;
  const rows = items.map(({ item, mean, interval, participants }) => ({
    key: item,
    name: <ItemName id={item} study={study} />,
    detail: plural(participants, "participant"),
    value: mean,
    interval,
  }));
  return (
    <section class="panel" aria-label={question.text}>
      <h2>{question.text}</h2>
      {rows.some(({ interval }) => !interval) && (
        <p class="aside">
          With fewer than 10 participants, or all agreed, an interval would mislead.
        </p>
      )}
      <IntervalPlot
        columns={["Item", "Mean"]}
        rows={rows}
        range={question.kind === "scale" ? [question.least, question.most] : [0, 1]}
        format={(value) => value.toFixed(2)}
      />
      <Correlations
        all={Object.entries(targets).map(([name, each]) => [`With the target ${name}`, each])}
      />
    </section>
  );
}

export function Tallies({ tallies }: { tallies: Tally[] }): JSX.Element {
  return (
    <section class="panel" aria-label="Replies">
      <h2>Replies</h2>
      {tallies.map(({ question, item, counts }, index) => (
        <div key={index}>
          <h3>{item ? `${item}: ${question}` : question}</h3>
          <ul class="lines">
            {counts
              // A long scale would be mostly empty rows.
              .filter(([, times]) => times > 0 || counts.length <= 20)
              .map(([option, times]) => (
                <li key={option} class="bar-row">
                  <span>{option}</span>
                  <Bar share={times / counts.reduce((sum, [, each]) => sum + each, 0)} />
                  <span>{count(times)}</span>
                </li>
              ))}
          </ul>
        </div>
      ))}
    </section>
  );
}

export function Comments({ results: { remarks, remarkCount } }: { results: Results }): JSX.Element {
  return (
    <section class="panel" aria-label="Comments">
      <h2>Comments</h2>
      {remarkCount > remarks.length && (
        <p class="aside">{`The last ${remarks.length} of ${count(remarkCount)}. The exports have all.`}</p>
      )}
      <ScrollingList label="What people wrote">
        {remarks.map(({ participant, task, about, text }) => (
          <li key={`${participant}\n${task}\n${about}`} class="comment">
            <small>{`${participant} on ${about}, in ${task}`}</small>
            <p class="prose">{text}</p>
          </li>
        ))}
      </ScrollingList>
    </section>
  );
}
