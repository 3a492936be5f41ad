/** The panels that show the outcome of pairs and rankings. */

import type { JSX } from "preact";
import { count, plural, signed } from "../../shell/format";
import { ContentLink } from "../ContentLink";
import type { Analysis, GroupComparison, Standing, Study } from "../core";
import { Bar, type EstimateRow, IntervalPlot, rangeOf, ScrollingList } from "../plots";

export function ItemName({ id, study }: { id: string; study?: Study }): JSX.Element {
  const playable = study?.items.find((item) => item.id === id)?.content;
  return playable ? <ContentLink playable={playable} label={id} /> : <b>{id}</b>;
}

function pValue(p: number): string {
  return p < 0.001 ? p.toExponential(3) : p.toFixed(3);
}

export function Preferences(props: { analysis: Analysis; study?: Study }): JSX.Element {
  const { analysis, study } = props;
  const { items, components, position, notes, groups, contests, pairs } = analysis;
  const row = ({ item, group, score, outOf, strength, interval }: Standing): EstimateRow => ({
    key: item,
    name: <ItemName id={item} study={study} />,
    detail: `${group ? `${group}, ` : ""}score ${score} of ${outOf}`,
    value: strength,
    interval,
  });
  const sorted = items.toSorted((a, b) => b.strength - a.strength);
  const sets = Array.from({ length: components }, (_, index) =>
    sorted.filter(({ component }) => component === index + 1),
  );
  return (
    <>
      <section class="panel" aria-label="Strengths">
        <h2>What people enjoyed</h2>
        <p class="aside">
          {`From ${count(analysis.rankings)} pairs and rankings by ${plural(analysis.participants, "participant")}. `}
          A lead of 1 in strength is being preferred 73% of the time. Lines are 95% intervals.
        </p>
        {notes.map((note) => (
          <p key={note} class="callout">
            {note}
          </p>
        ))}
        {sets.map((set, index) => (
          <IntervalPlot
            key={index}
            columns={[components > 1 ? `Set ${index + 1}` : "Item", "Strength"]}
            rows={set.map(row)}
            range={rangeOf(items.map(row))}
            format={signed}
          />
        ))}
        {position && (
          <p>
            Being played last instead of first adds <b>{signed(position.value)}</b>
            {position.interval &&
              ` (${signed(position.interval.low)} to ${signed(position.interval.high)})`}
            . The strengths allow for that.
          </p>
        )}
      </section>
      {contests.length + pairs.length > 0 && (
        <section class="panel" aria-label="Groups">
          <h2>Head to head</h2>
          {contests.map((contest) => (
            <GroupFigures key={contest.groups.join("\n")} contest={contest} />
          ))}
          {groups.length > 0 && (
            <p class="aside">
              Rank scores: {groups.map(({ group, score }) => `${group} ${score}`).join(", ")}.
            </p>
          )}
          {pairs.length > 0 && (
            <ScrollingList label="Pairs">
              {pairs.map(({ items: [a, b], wins: [won, lost], ties }) => (
                <li key={`${a}\n${b}`} class="bar-row">
                  <span>{`${a} against ${b}`}</span>
                  <Bar share={(won + ties / 2) / (won + lost + ties)} />
                  <span>
                    {`${won}–${lost}`} {ties > 0 && <small>{plural(ties, "tie")}</small>}
                  </span>
                </li>
              ))}
            </ScrollingList>
          )}
        </section>
      )}
    </>
  );
}

function GroupFigures({ contest }: { contest: GroupComparison }): JSX.Element {
  const { groups, wins, ties, permutationP, binomialP } = contest;
  const decided = `${count(wins[0])} of ${count(wins[0] + wins[1])}`;
  const figures = [
    ["Came ahead", decided, `and ${plural(ties, "tie")}`],
    ["Permutation test", `p = ${pValue(permutationP)}`, "two-sided, within participants"],
  ];
  if (binomialP !== null)
    figures.push([
      "Exact binomial",
      `p = ${pValue(binomialP)}`,
      "as published: takes choices as independent, and is one-sided, so double it unless you predicted the winner",
    ]);
  return (
    <div>
      <h3>{`${groups[0]} against ${groups[1]}`}</h3>
      <dl class="figures">
        {figures.map(([label, value, note]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
            <dd class="figure-note">{note}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
