/** Lets the visitor play two anonymised items and vote, and then reveals which they were. */

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { freshSeed } from "../../core";
import { Button, LinkButton } from "../../shell/buttons";
import { ErrorView } from "../../shell/ErrorView";
import { useEntryState } from "../../shell/entry-state";
import { ContentLink } from "../ContentLink";
import type { Answer, Leaderboard, Task, Vote } from "../core";
import { anonymised, defaultOpponent, limits, nextPair } from "../core";
import { pluginOf } from "../plugins";
import { blankDraft, labelOf } from "../take/draft";
import { TaskForm } from "../take/TaskForm";
import { castVote, ownVotes } from "./votes";

interface Props {
  board: Leaderboard;
  /** Whether the vote goes to the server too. */
  shared: boolean;
  /** The address of the ranking that it feeds. */
  ranking: string;
  onVoted: () => void;
  onAnother: () => void;
}

export function BlindPair(props: Props): JSX.Element {
  const [[first, second]] = useEntryState("pair", () =>
    nextPair(props.board, ownVotes(pluginOf(props.board.contenders[0]?.playable)), freshSeed()),
  );
  if (!first || !second)
    return <ErrorView title="Nothing to compare">That takes at least two.</ErrorView>;
  return <Voting {...props} playables={[first, second]} />;
}

function Voting(props: Props & Pick<Vote, "playables">): JSX.Element {
  const { playables, shared, ranking, onVoted, onAnother } = props;
  const plugin = pluginOf(playables[0]);
  const task = useMemo(
    (): Task => ({
      kind: "pair",
      text: `${plugin.pairText} You find out which they were once you have voted.`,
      playables: playables.map(anonymised),
      questions: [],
      joined: false,
      setting: defaultOpponent(plugin.id) ?? null,
      ties: true,
      comments: false,
    }),
    [],
  );
  const [draft, setDraft] = useEntryState("draft", () => blankDraft(task));
  const [firstReplay, setFirstReplay] = useEntryState("first replay", () => "");
  const [secondReplay, setSecondReplay] = useEntryState("second replay", () => "");
  const replays: [string, string] = [firstReplay, secondReplay];
  const [ranks, setRanks] = useEntryState<Vote["ranks"] | undefined>("ranks", () => undefined);
  const vote = ({ ranks: [a = 1, b = 1] }: Answer): void => {
    castVote({ playables, ranks: [a, b] }, shared ? replays : undefined);
    setRanks([a, b]);
    onVoted();
  };
  if (!ranks) {
    return (
      <TaskForm
        task={task}
        firstLabel={0}
        minimumSeconds={limits.voteSeconds}
        played={replays.flatMap((replay, position) => (replay ? position : []))}
        draft={draft}
        onDraft={setDraft}
        onPlayed={(position, { replay }, counts) => {
          if (counts) (position === 0 ? setFirstReplay : setSecondReplay)(replay);
        }}
        onAnswer={vote}
        header={<h1 tabIndex={-1}>Which is more fun?</h1>}
      />
    );
  }
  return (
    <div class="page task">
      <h1>They were…</h1>
      <div class="items">
        {playables.map((playable, position) => (
          <section key={playable} class="panel revealed">
            <small>{labelOf(plugin, position)}</small>
            <ContentLink playable={playable} />
            {ranks[position] === 1 && (
              <span class="badge good">{ranks[0] === ranks[1] ? "Equal" : "Your pick"}</span>
            )}
          </section>
        ))}
      </div>
      <div class="row">
        <Button class="primary big" label="Another pair" onClick={onAnother} />
        <LinkButton class="big" label="See the ranking" href={ranking} />
      </div>
    </div>
  );
}
