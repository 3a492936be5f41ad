/** Shows a level's replay, which may be of a computer's play that is first worked out. */

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import {
  type Agent,
  type InputLog,
  type LevelCard,
  LiveLevel,
  levelReplayCode,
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
/** The computer thinks for longer than in a run, since only one play is waited for. */
const STEPS = 1000;

export function WatchSelect({ card }: { card: LevelCard }): JSX.Element {
  const choices = [...(card.level.proof ? [["proof", "A way to win"]] : []), ...AGENTS];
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
  if (output?.finished) return <Replay card={card} inputs={output.value} title={title} />;
  return (
    <div class="splash" role="status">
      <Failure cause={failure} retry={retry} />
      {!failure && <p>{`${title} is at tick ${output?.value.actions.length ?? 0}…`}</p>}
      <LinkButton label="Play it yourself" href={playHref(card)} />
    </div>
  );
}

export function Replay(props: { card: LevelCard; inputs: InputLog; title: string }): JSX.Element {
  const { card, inputs, title } = props;
  const [player] = useGameSession("replay", () => {
    const ticks = inputs.actions.length;
    const playback = Object.assign(new LiveLevel(card.code, inputs), { ticks });
    return new ReplayPlayer(playback, new LevelRenderer(card), DEFAULT_PACE);
  });
  const code = useMemo(() => levelReplayCode({ level: card.level, inputs, seconds: 0 }), []);
  const heading = `${card.level.name}: ${title.toLowerCase()}`;
  return (
    <LevelLayout source={player} legend={card.legend} title={heading} tools={<MuteButton />}>
      <ReplayControls player={player} code={code} playHref={playHref(card)} />
    </LevelLayout>
  );
}
