/** A level that is replayed, or played by a computer. */

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import {
  type Agent,
  levelReplayCode,
  type LevelCard,
  LiveLevel,
  type InputLog,
} from "../../../arcade/core";
import { freshSeed } from "../../../core";
import { useJob } from "../../../engine/useJob";
import { ReplayControls } from "../../../game/ReplayControls";
import { ReplayPlayer } from "../../../game/replay-player";
import { useGameSession } from "../../../game/session";
import { MuteButton } from "../../../play/MuteButton";
import { LinkButton } from "../../../shell/buttons";
import { useEntryState } from "../../../shell/entry-state";
import { Failure } from "../../../shell/loading";
import { go } from "../../../shell/router";
import { playHref } from "../collection";
import { LevelRenderer } from "../draw/renderer";
import { engine } from "../engine";
import { LevelLayout } from "./LevelScreen";
import { DEFAULT_PACE } from "./session";

export const AGENTS = new Map<string | null, string>([
  ["strong", "The strong player"],
  ["weak", "The weak player"],
  ["random", "Chance"],
]);
/** More than a run gives, since only one play is waited for. */
const STEPS = 1000;

export function WatchSelect({ card }: { card: LevelCard }): JSX.Element {
  const choices = [...(card.course.proof ? [["proof", "A way to win"]] : []), ...AGENTS];
  return (
    <select
      aria-label="Watch"
      value=""
      onChange={({ currentTarget }) => go(playHref(card, currentTarget.value))}
    >
      <option value="" hidden>
        Watch…
      </option>
      {choices.map(([by, name]) => (
        <option key={by} value={by ?? ""}>
          {name}
        </option>
      ))}
    </select>
  );
}

export function Computer({ card, agent }: { card: LevelCard; agent: Agent }): JSX.Element {
  const [seed] = useEntryState("seed", freshSeed);
  const request = useMemo(() => ({ code: card.code, agent, steps: STEPS, seed }), []);
  const { output, failure, retry } = useJob(engine, "playLevel", request);
  const title = AGENTS.get(agent) ?? "";
  if (output?.finished) return <Replay card={card} tape={output.tape} title={title} />;
  return (
    <div class="splash" role="status">
      {failure ? (
        <Failure cause={failure} retry={retry} />
      ) : (
        <p>{`${title} is at tick ${output?.tape.actions.length ?? 0}…`}</p>
      )}
      <LinkButton label="Play it yourself" href={playHref(card)} />
    </div>
  );
}

export function Replay(props: { card: LevelCard; tape: InputLog; title: string }): JSX.Element {
  const { card, tape, title } = props;
  const [player] = useGameSession("replay", () => {
    const playback = Object.assign(new LiveLevel(card.code, tape), { ticks: tape.actions.length });
    return new ReplayPlayer(playback, new LevelRenderer(card), DEFAULT_PACE);
  });
  const code = useMemo(() => levelReplayCode({ course: card.course, tape, seconds: 0 }), []);
  return (
    <LevelLayout
      source={player}
      legend={card.legend}
      title={`${card.course.name}: ${title.toLowerCase()}`}
      tools={<MuteButton />}
    >
      <ReplayControls player={player} code={code} playHref={playHref(card)} />
    </LevelLayout>
  );
}
