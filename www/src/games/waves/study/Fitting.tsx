/** The panel that fits the two measures to a study's ratings of single waves. */

import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import { type Fit, fitMeasure, missionCode, openMission, type Wave } from "../../../arcade/core";
import { LinkButton } from "../../../shell/buttons";
import { sentenceOf } from "../../../shell/notices";
import { href } from "../../../shell/router";
import { gameOf, type Rating, type Results, type Study } from "../../../study/core";
import { MEASURE_NAMES, MEASURES, type Measure } from "../appearance";
import { defaultMission } from "../missions/collection";
import { EnemyIcon } from "../Pictures";
import { waveRules } from "../rules";

function fitTo(measure: Measure, { question, items }: Rating, study: Study): Fit {
  const top = question.kind === "scale" ? question.most : 1;
  const ratings = items.flatMap(({ item, mean }): [Wave, number][] => {
    const content = study.items.find(({ id }) => id === item)?.content;
    const [wave, ...more] =
      content && gameOf(content) === "waves" ? openMission(content).mission.waves : [];
    return wave && more.length === 0 ? [[wave, mean / top]] : [];
  });
  return fitMeasure(measure, ratings);
}

export function Fitting({
  study,
  results,
}: {
  study: Study;
  results: Results;
}): JSX.Element | null {
  const fits = useMemo((): Fit[] | string => {
    try {
      return MEASURES.flatMap((measure) => {
        const rating = results.ratings.find(({ question }) => question.id === measure);
        return rating ? fitTo(measure, rating, study) : [];
      });
    } catch (error) {
      return sentenceOf(error);
    }
  }, [study, results]);
  if (typeof fits === "string")
    return <p class="panel aside">The measures are not fitted yet. {fits}</p>;
  const [difficulty, intensity] = fits;
  if (!difficulty || !intensity) return null;

  const { mission, design } = defaultMission();
  const formula = { difficulty: difficulty.sum, intensity: intensity.sum };
  const code = missionCode({ ...mission, design: { ...design, formula } });
  const row = (label: ComponentChildren, figureOf: (fit: Fit) => number, digits = 2) => (
    <tr>
      <th scope="row">{label}</th>
      {fits.map((fit, index) => (
        <td key={index}>{(10 * figureOf(fit)).toFixed(digits)}</td>
      ))}
    </tr>
  );
  const fitted = { difficulty, intensity };
  const poorFits = MEASURES.filter((name) => fitted[name].error >= fitted[name].guessingError);
  return (
    <section class="panel" aria-label="Fitted measures">
      <h2>The measures, fitted to these ratings</h2>
      <p class="aside">
        In points out of 10. An error is the typical miss on waves that were left out of the fit.
      </p>
      <table>
        <thead>
          <tr>
            <td />
            {MEASURES.map((measure) => (
              <th key={measure} scope="col">
                {MEASURE_NAMES[measure]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {row("Any wave", ({ sum }) => sum.base)}
          {waveRules().enemies.map(({ name }, kind) => {
            const label = [<EnemyIcon key="icon" kind={kind} />, ` Each ${name}`];
            return row(label, ({ sum }) => sum.each[kind] ?? 0, 3);
          })}
          {row("Error of the fit", ({ error }) => error)}
          {row("Error of the published formula", ({ publishedError }) => publishedError)}
          {row("Error of guessing the mean", ({ guessingError }) => guessingError)}
        </tbody>
      </table>
      {poorFits.length > 0 && (
        <p class="callout">{`For ${poorFits.join(" and ")} the fit does no better than guessing. It needs more waves, or more raters.`}</p>
      )}
      <div class="row">
        <LinkButton label="Design with these measures" href={href("waves", { formula: code })} />
      </div>
    </section>
  );
}
