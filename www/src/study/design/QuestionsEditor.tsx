/** The part of the study designer that edits a step's questions. */

import type { JSX } from "preact";
import { Checkbox, TextField } from "../../shell/fields";
import type { Form, Question } from "../core";
import { unusedId } from "./drafts";
import { AddButtons, type Binder, binder, IntegerField, ListTools, TextArea } from "./fields";

const KINDS: Record<Form["kind"], string> = { scale: "Scale", choice: "Choice", text: "Free text" };
const BLANKS: Record<Form["kind"], Form> = {
  scale: { kind: "scale", least: 1, most: 5, low: "", high: "" },
  choice: { kind: "choice", options: ["Yes", "No"] },
  text: { kind: "text" },
};

interface Props {
  questions: Question[];
  /** All of the study's questions. A new one avoids their ids, since one id's replies are pooled. */
  all: Question[];
  onChange: (questions: Question[]) => void;
}

export function QuestionsEditor({ questions, all, onChange }: Props): JSX.Element {
  const add = (kind: Form["kind"]): void => {
    const id = unusedId("question", all);
    onChange([...questions, { id, text: "", optional: false, ...BLANKS[kind] }]);
  };
  return (
    <>
      {questions.map((question, index) => (
        <fieldset key={index} class="fields question full-width">
          <legend>{`Question ${index + 1}: ${KINDS[question.kind].toLowerCase()}`}</legend>
          <QuestionFields
            question={question}
            onChange={(next) => onChange(questions.with(index, next))}
          />
          <ListTools
            what={`question ${index + 1}`}
            list={questions}
            index={index}
            onChange={onChange}
          />
        </fieldset>
      ))}
      <AddButtons label="Add a question" kinds={KINDS} onAdd={add} />
    </>
  );
}

function QuestionFields(props: { question: Question; onChange(to: Question): void }): JSX.Element {
  const { question, onChange } = props;
  const field = binder(question, onChange);
  return (
    <>
      <div class="full-width">
        <TextField label="Question" {...field("text")} />
      </div>
      {question.kind === "choice" && (
        <TextArea
          label="Options, one on each line"
          value={question.options.join("\n")}
          onChange={(text) => onChange({ ...question, options: text.split("\n") })}
        />
      )}
      {question.kind === "scale" && <ScaleFields field={binder(question, onChange)} />}
      <TextField label="Id in the results" {...field("id")} />
      <Checkbox label="May be skipped" {...field("optional")} />
    </>
  );
}

function ScaleFields({ field }: { field: Binder<Question & { kind: "scale" }> }): JSX.Element {
  return (
    <>
      <IntegerField label="From" {...field("least")} />
      <TextField label="which means" {...field("low")} />
      <IntegerField label="To" {...field("most")} />
      <TextField label="which means" {...field("high")} />
    </>
  );
}
