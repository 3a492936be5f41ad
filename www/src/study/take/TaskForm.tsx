/** One step: its items to play in turn, and its answer. */

import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Icon } from "../../shell/Icon";
import { Callout } from "../../shell/loading";
import { sentenceOf } from "../../shell/notices";
import { type Answer, checkAnswer, type Task, watch } from "../core";
import { kitOf } from "../games";
import type { Recorded } from "../kit";
import { answerOf, type Draft, labelOf } from "./draft";
import { Options, Questions, Writing } from "./Questions";

interface Props {
  /** With its playables in the order of play. */
  task: Task;
  /** How many items came before it. */
  firstLabel: number;
  minimumSeconds: number;
  /** The positions whose matches count. */
  played: number[];
  draft: Draft;
  onDraft: (draft: Draft) => void;
  onPlayed: (position: number, match: Recorded, counts: boolean) => void;
  onAnswer: (answer: Answer) => void;
  header: ComponentChildren;
  footer?: ComponentChildren;
}

export function TaskForm(props: Props): JSX.Element {
  const { task, firstLabel, minimumSeconds, played, draft, onDraft } = props;
  const [playing, setPlaying] = useState<number>();
  const [problem, setProblem] = useState("");
  const form = useRef<HTMLFormElement>(null);
  const next = task.playables.findIndex((_, position) => !played.includes(position));
  useEffect(() => {
    const target = form.current?.querySelector<HTMLElement>(
      played.length > 0 ? ".item .primary" : "h1",
    );
    (target ?? form.current?.querySelector("h1"))?.focus();
  }, [playing, next]);
  useEffect(() => {
    if (problem) form.current?.querySelector("[role=alert]")?.scrollIntoView({ block: "nearest" });
  }, [playing, problem]);

  const [playable, setting] = [task.playables[playing ?? -1], task.setting];
  if (playing !== undefined && playable) {
    const kit = kitOf(playable);
    const record = (match: Recorded): void => {
      const { counts } = watch(playable, setting, match.replay, minimumSeconds);
      const known = counts || played.includes(playing);
      setProblem(
        known
          ? ""
          : `That match does not count yet. ${kit.words.effort}, to its end or for ${minimumSeconds} seconds.`,
      );
      props.onPlayed(playing, match, counts);
    };
    return (
      <kit.Trial
        playable={playable}
        setting={setting}
        label={labelOf(kit, firstLabel + playing)}
        minimumSeconds={minimumSeconds}
        onRecorded={record}
        onLeave={() => setPlaying(undefined)}
      />
    );
  }

  const submit = (event: Event): void => {
    event.preventDefault();
    try {
      if (draft.marks.includes(0))
        throw new Error(task.kind === "pair" ? "choose an answer" : "give each one a place");
      const answer = answerOf(draft);
      checkAnswer(task, answer, played);
      props.onAnswer(answer);
    } catch (error) {
      setProblem(sentenceOf(error));
    }
  };
  return (
    <form class="page task" ref={form} onSubmit={submit}>
      {props.header}
      {task.text && <p class="prose">{task.text}</p>}
      {task.kind === "questions" ? (
        task.questions.length > 0 && (
          <div class="panel">
            <Questions
              questions={task.questions}
              replies={draft.replies[0] ?? []}
              onChange={(replies) => onDraft({ ...draft, replies: [replies] })}
            />
          </div>
        )
      ) : (
        <div class="items">
          {task.playables.map((_, position) => (
            <ItemCard
              key={position}
              {...props}
              position={position}
              next={next}
              onPlay={() => setPlaying(position)}
            />
          ))}
        </div>
      )}
      {task.kind === "pair" && next < 0 && <PairChoice {...props} />}
      {problem && <Callout>{problem}</Callout>}
      <div class="row">
        {/* The second half of a double click would answer the next step. */}
        <button
          type="submit"
          class="primary big"
          disabled={next >= 0}
          onClick={(event) => event.detail > 1 && event.preventDefault()}
        >
          Continue
        </button>
        {next >= 0 && <span class="aside">Play each one first.</span>}
      </div>
      {props.footer}
    </form>
  );
}

function ItemCard(
  props: Props & { position: number; next: number; onPlay: () => void },
): JSX.Element {
  const { task, position, next, draft, onDraft } = props;
  const kit = kitOf(task.playables[position]);
  const [playable = "", label] = [
    task.playables[position],
    labelOf(kit, props.firstLabel + position),
  ];
  const done = props.played.includes(position);
  const places = task.playables.map((_, index) => String(index + 1));
  return (
    <section class="panel item" aria-label={label}>
      <header class="row">
        <kit.BlindPortrait playable={playable} />
        <h2>{label}</h2>
        {done && <span class="badge good">Played</span>}
      </header>
      {/* In order, since the order is what is counterbalanced. */}
      <button
        type="button"
        class={position === next ? "primary" : undefined}
        disabled={!done && position !== next}
        onClick={props.onPlay}
      >
        <Icon name={done ? "again" : "play"} /> {done ? "Play again" : "Play"}
      </button>
      {done && kit.Reminder && <kit.Reminder playable={playable} />}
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
        <Writing
          label="Comment (optional)"
          text={draft.comments[position] ?? ""}
          onWrite={(text) => onDraft({ ...draft, comments: draft.comments.with(position, text) })}
        />
      )}
    </section>
  );
}

function PairChoice({ task, firstLabel, draft, onDraft }: Props): JSX.Element {
  const kit = kitOf(task.playables[0]);
  const choices = new Map([
    [labelOf(kit, firstLabel), [1, 2]],
    ["Equally", [1, 1]],
    [labelOf(kit, firstLabel + 1), [2, 1]],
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
