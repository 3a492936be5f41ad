/** A step's items, each with what is asked about it, and the choice between a pair. */

import type { JSX } from "preact";
import { Button } from "../../shell/buttons";
import type { Task } from "../core";
import { pluginOf } from "../plugins";
import { type Draft, labelOf } from "./draft";
import { Options, Questions, TextAnswer } from "./Questions";

export interface ItemsProps {
  /** The step, with its playables in the order of play. */
  task: Task;
  /** How many items came before this step, which decides their letters. */
  firstLabel: number;
  /** The positions whose matches count. */
  played: number[];
  draft: Draft;
  onDraft: (draft: Draft) => void;
}

export function ItemCard(
  props: ItemsProps & { position: number; next: number; onPlay: () => void },
): JSX.Element {
  const { task, position, next, draft, onDraft } = props;
  const plugin = pluginOf(task.playables[position]);
  const playable = task.playables[position] ?? "";
  const label = labelOf(plugin, props.firstLabel + position);
  const done = props.played.includes(position);
  const places = task.playables.map((_, index) => String(index + 1));
  return (
    <section class="panel item" aria-label={label}>
      <header class="row">
        <plugin.BlindPortrait playable={playable} />
        <h2>{label}</h2>
        {done && <span class="badge good">Played</span>}
      </header>
      {/* Items must be played in order, since the order is what is counterbalanced. */}
      <Button
        class={position === next ? "primary" : undefined}
        icon={done ? "again" : "play"}
        label={done ? "Play again" : "Play"}
        disabled={!done && position !== next}
        onClick={props.onPlay}
      />
      {done && plugin.Reminder && <plugin.Reminder playable={playable} />}
      {done && task.kind === "rating" && (
        <Questions
          questions={task.questions}
          replies={draft.replies[position] ?? []}
          onChange={(replies) =>
            onDraft({ ...draft, replies: draft.replies.with(position, replies) })
          }
        />
      )}
      {next < 0 && task.kind === "ranking" && (
        <Options
          legend={task.ties ? "Its place (places may be shared)" : "Its place"}
          options={places}
          ends={["Enjoyed most", "Enjoyed least"]}
          chosen={String(draft.marks[position])}
          onChoose={(place) =>
            onDraft({ ...draft, marks: draft.marks.with(position, Number(place)) })
          }
        />
      )}
      {done && task.comments && (
        <TextAnswer
          label="Comment (optional)"
          value={draft.comments[position] ?? ""}
          onChange={(text) => onDraft({ ...draft, comments: draft.comments.with(position, text) })}
        />
      )}
    </section>
  );
}

export function PairChoice({ task, firstLabel, draft, onDraft }: ItemsProps): JSX.Element {
  const plugin = pluginOf(task.playables[0]);
  const choices = new Map([
    [labelOf(plugin, firstLabel), [1, 2]],
    ["Equally", [1, 1]],
    [labelOf(plugin, firstLabel + 1), [2, 1]],
  ]);
  if (!task.ties) choices.delete("Equally");
  return (
    <div class="panel">
      <Options
        legend="Which did you enjoy more?"
        ends={["", ""]}
        options={[...choices.keys()]}
        chosen={[...choices].find(([, marks]) => marks.join() === draft.marks.join())?.[0]}
        onChoose={(option) => onDraft({ ...draft, marks: choices.get(option) ?? [] })}
      />
    </div>
  );
}
