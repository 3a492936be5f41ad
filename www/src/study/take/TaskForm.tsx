/** The form of one step of a study, which has its items played in turn and then takes the answer. */

import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Button } from "../../shell/buttons";
import { useEntryState } from "../../shell/entry-state";
import { Callout } from "../../shell/loading";
import { sentenceOf } from "../../shell/notices";
import { type Answer, checkAnswer, checkReplay } from "../core";
import type { Recording } from "../plugin";
import { pluginOf } from "../plugins";
import { answerOf, labelOf } from "./draft";
import { ItemCard, type ItemsProps, PairChoice } from "./Items";
import { Questions } from "./Questions";

/** The value of `playing` while the form is shown, and no item is being played. */
const NONE = -1;

interface Props extends ItemsProps {
  minimumSeconds: number;
  onPlayed: (position: number, match: Recording, counts: boolean) => void;
  onAnswer: (answer: Answer) => void;
  header: ComponentChildren;
  footer?: ComponentChildren;
}

export function TaskForm(props: Props): JSX.Element {
  const { task, firstLabel, minimumSeconds, played, draft, onDraft } = props;
  const [playing, setPlaying] = useEntryState(`playing ${firstLabel}`, () => NONE);
  const [problem, setProblem] = useEntryState(`problem ${firstLabel}`, () => "");
  const form = useRef<HTMLFormElement>(null);
  const next = task.playables.findIndex((_, position) => !played.includes(position));
  useEffect(() => {
    const button = played.length > 0 && form.current?.querySelector<HTMLElement>(".item .primary");
    (button || form.current?.querySelector("h1"))?.focus();
  }, [playing, next]);
  useEffect(() => {
    if (problem) form.current?.querySelector("[role=alert]")?.scrollIntoView({ block: "nearest" });
  }, [playing, problem]);

  const [playable, setting] = [task.playables[playing], task.setting];
  if (playable) {
    const plugin = pluginOf(playable);
    const record = (match: Recording): void => {
      const { counts } = checkReplay(playable, setting, match.replay, minimumSeconds);
      const advice = `That match does not count yet. ${plugin.effort}, to its end or for ${minimumSeconds} seconds.`;
      setProblem(counts || played.includes(playing) ? "" : advice);
      props.onPlayed(playing, match, counts);
    };
    return (
      <plugin.Trial
        playable={playable}
        setting={setting}
        label={labelOf(plugin, firstLabel + playing)}
        minimumSeconds={minimumSeconds}
        onRecorded={record}
        onLeave={() => setPlaying(NONE)}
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
      {task.kind === "questions" && task.questions.length > 0 && (
        <div class="panel">
          <Questions
            questions={task.questions}
            replies={draft.replies[0] ?? []}
            onChange={(replies) => onDraft({ ...draft, replies: [replies] })}
          />
        </div>
      )}
      {task.kind !== "questions" && (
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
        <Button
          class="primary big"
          label="Continue"
          type="submit"
          disabled={next >= 0}
          onClick={(event) => event.detail > 1 && event.preventDefault()}
        />
        {next >= 0 && <span class="aside">Play each one first.</span>}
      </div>
      {props.footer}
    </form>
  );
}
