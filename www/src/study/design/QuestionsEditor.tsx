import type { JSX } from "preact";
import { Checkbox } from "../../shell/fields";
import type { Form, Question } from "../core";
import { unusedId } from "./drafts";
import { AddButtons, IntegerField, ListTools, TextArea, TextField } from "./fields";

const KINDS: Record<Form["kind"], string> = { scale: "Scale", choice: "Choice", text: "Free text" };
const BLANKS: Record<Form["kind"], Form> = {
  scale: { kind: "scale", least: 1, most: 5, low: "", high: "" },
  choice: { kind: "choice", options: ["Yes", "No"] },
  text: { kind: "text" },
};

interface Props {
  questions: Question[];
  /** Of the whole study. A new question does not take one of their ids, which would pool its replies with theirs. */
  all: Question[];
  onChange: (questions: Question[]) => void;
}

export function QuestionsEditor({ questions, all, onChange }: Props): JSX.Element {
  const add = (kind: Form["kind"]): void =>
    onChange([
      ...questions,
      { id: unusedId("question", all), text: "", optional: false, ...BLANKS[kind] },
    ]);
  return (
    <>
      {questions.map((question, index) => (
        <fieldset key={index} class="fields question whole">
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

function QuestionFields({
  question,
  onChange,
}: {
  question: Question;
  onChange: (question: Question) => void;
}): JSX.Element {
  return (
    <>
      <div class="whole">
        <TextField
          label="Question"
          value={question.text}
          onChange={(text) => onChange({ ...question, text })}
        />
      </div>
      {question.kind === "choice" && (
        <TextArea
          label="Options, one on each line"
          value={question.options.join("\n")}
          onChange={(text) => onChange({ ...question, options: text.split("\n") })}
        />
      )}
      {question.kind === "scale" && (
        <>
          <IntegerField
            label="From"
            value={question.least}
            onChange={(least) => onChange({ ...question, least })}
          />
          <TextField
            label="which means"
            value={question.low}
            onChange={(low) => onChange({ ...question, low })}
          />
          <IntegerField
            label="To"
            value={question.most}
            onChange={(most) => onChange({ ...question, most })}
          />
          <TextField
            label="which means"
            value={question.high}
            onChange={(high) => onChange({ ...question, high })}
          />
        </>
      )}
      <TextField
        label="Id in the results"
        value={question.id}
        onChange={(id) => onChange({ ...question, id })}
      />
      <Checkbox
        label="May be skipped"
        value={question.optional}
        onChange={(optional) => onChange({ ...question, optional })}
      />
    </>
  );
}
