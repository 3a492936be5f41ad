/** The part of the study designer that edits its steps. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Checkbox, TextField } from "../../shell/fields";
import { plural } from "../../shell/format";
import { defaultOpponent, type Step, type StepKind, type Study } from "../core";
import { pluginOf } from "../plugins";
import { unusedId } from "./drafts";
import { AddButtons, binder, type EditorProps, ListTools, TextArea } from "./fields";
import { QuestionsEditor } from "./QuestionsEditor";

const KINDS: Record<StepKind, string> = {
  questions: "Questions",
  warmup: "Warm-up",
  pair: "Pair",
  ranking: "Ranking",
  rating: "Rating",
};

const isRanked = (kind: StepKind): boolean => kind === "pair" || kind === "ranking";

export function StepsEditor({ study, onChange }: EditorProps): JSX.Element {
  const { steps } = study;
  const [opened, setOpened] = useState<number>();
  const add = (kind: StepKind): void => {
    const blank = { text: "", items: [], questions: [], block: "", comments: false };
    const step = { id: unusedId(kind, steps), kind, setting: null, ties: isRanked(kind), ...blank };
    onChange({ steps: [...steps, step] });
    setOpened(steps.length);
  };
  const rearrange = (next: Step[]): void => {
    setOpened(next.indexOf(steps[opened ?? -1] as Step));
    onChange({ steps: next });
  };
  return (
    <section class="panel" aria-label="Steps">
      <h2>Steps</h2>
      <p class="aside">
        Each participant gets a step's items in a counterbalanced order, and likewise neighbouring
        steps of one block.
      </p>
      <ol class="lines">
        {steps.map((step, index) => (
          <li key={index} class="step-row" aria-label={`Step ${index + 1}`}>
            <button
              type="button"
              class="quiet step-summary"
              aria-expanded={opened === index}
              onClick={() => setOpened(opened === index ? undefined : index)}
            >
              <b>{`${index + 1}. ${KINDS[step.kind]}`}</b>
              <small>{step.items.join(", ") || plural(step.questions.length, "question")}</small>
              {step.block && <span class="badge">{step.block}</span>}
            </button>
            <ListTools what={`step ${index + 1}`} list={steps} index={index} onChange={rearrange} />
            {opened === index && (
              <StepFields
                study={study}
                step={step}
                onChange={(next) => onChange({ steps: steps.with(index, next) })}
              />
            )}
          </li>
        ))}
      </ol>
      <AddButtons label="Add a step" kinds={KINDS} onAdd={add} />
    </section>
  );
}

function StepFields(props: { study: Study; step: Step; onChange(step: Step): void }): JSX.Element {
  const { study, step } = props;
  const item = study.items.find(({ id }) => step.items.includes(id)) ?? study.items[0];
  const plugin = pluginOf(item?.content);
  const field = binder(step, props.onChange);
  const isPlayed = step.kind !== "questions";
  const setting = step.setting ?? defaultOpponent(plugin.id);
  const include = (id: string, included: boolean): void =>
    field("items").onChange(included ? [...step.items, id] : step.items.filter((it) => it !== id));
  return (
    <div class="fields full-width">
      <TextArea label="Instructions" {...field("text")} />
      {isPlayed && (
        <fieldset class="row full-width">
          <legend>What is played</legend>
          {study.items.map(({ id }) => (
            <Checkbox
              key={id}
              label={id}
              value={step.items.includes(id)}
              onChange={(included) => include(id, included)}
            />
          ))}
        </fieldset>
      )}
      <TextField label="Id in the results" {...field("id")} />
      <TextField label="Block" placeholder="none" {...field("block")} />
      {isPlayed && setting && plugin.SettingFields && (
        <plugin.SettingFields setting={setting} onChange={field("setting").onChange} />
      )}
      {isRanked(step.kind) && <Checkbox label="Allow “equally good”" {...field("ties")} />}
      {isPlayed && <Checkbox label="Ask for a comment on each" {...field("comments")} />}
      {(step.kind === "questions" || step.kind === "rating") && (
        <QuestionsEditor
          questions={step.questions}
          all={study.steps.flatMap(({ questions }) => questions)}
          onChange={field("questions").onChange}
        />
      )}
    </div>
  );
}
