/** Levels in rankings and studies. */

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { openCourse, usualRecipe } from "../../arcade/core";
import { engine } from "../../arcade/engine";
import type { Playable } from "../../study/core";
import type { Kit, Readings, TrialProps } from "../../study/kit";
import { PlainChooser } from "../../study/PlainChooser";
import { Enough, recordTo, useTrialSession } from "../../study/take/recording";
import { keepFiles } from "../files";
import { LevelPicture } from "../Pictures";
import picture from "../picture.svg?no-inline";
import { Outing } from "../play/outing";
import { LivePlayground } from "../play/Playground";
import { facts, shelf } from "../shelves";

const PLAYS = 10;

class RecordedOuting extends Outing {
  private record: (() => void) | undefined;

  constructor(private readonly props: TrialProps) {
    super(openCourse(props.playable));
  }

  override begin(surface: HTMLElement, viewport: unknown, signal: AbortSignal): void {
    this.record = recordTo(this.props.onRecorded, this, signal);
    super.begin(surface, viewport, signal);
  }

  override tick(): void {
    super.tick();
    if (this.ending.peek()) this.record?.();
  }
}

function Trial(props: TrialProps): JSX.Element {
  const outing = useTrialSession(props, () => new RecordedOuting(props));
  const over = outing.ending.value !== null;
  const leave = (
    <button type="button" class={over ? "primary" : undefined} onClick={props.onLeave}>
      {over ? "Continue" : "Leave the level"}
    </button>
  );
  return (
    <LivePlayground outing={outing} title={props.label} menu={leave}>
      <Enough {...props} over={over} secondsPlayed={() => outing.seconds.value} />
    </LivePlayground>
  );
}

function measure(playable: Playable): Promise<Readings> {
  const { description, level } = openCourse(playable).course;
  return new Promise((resolve, reject) => {
    engine.start(
      "tryLevels",
      { description, levels: [[level, 1]], plays: PLAYS, steps: usualRecipe().steps },
      {
        output: ({ verdicts: [verdict] }) =>
          verdict &&
          resolve(
            new Map([
              ["The strong player's lead in score", verdict.strong.score - verdict.weak.score],
              ["The strong player's wins", verdict.strong.wins],
              ["The weak player's wins", verdict.weak.wins],
            ]),
          ),
        failed: (message) => reject(new Error(message)),
      },
    );
  });
}

function Portrait({ playable }: { playable: Playable }): JSX.Element {
  const { opening, legend } = useMemo(() => openCourse(playable), [playable]);
  return (
    <span class="avatar">
      <LevelPicture layout={opening} legend={legend} />
    </span>
  );
}

const codesOf = (cards: { code: string }[]): Playable[] => cards.map(({ code }) => code);

export const kit: Kit = {
  words: { noun: "level", blind: "Level", effort: "Make your moves", pair: "Play both levels." },
  usualSetting: () => null,
  nameOf: (playable) => openCourse(playable).course.name,
  everyPlayable: () => codesOf([...shelf.kept.value, ...facts().presets]),
  collection: () => codesOf(shelf.kept.value),
  measure,
  Portrait,
  BlindPortrait: () => <img class="avatar" src={picture} alt="" />,
  Reminder: Portrait,
  Trial,
  Chooser: (props) => <PlainChooser {...props} kit={kit} onFiles={keepFiles} />,
};
