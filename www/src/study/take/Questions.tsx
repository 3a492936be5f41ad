/** The fields in which a participant answers a study's questions. */

import type { JSX } from "preact";
import { useId, useRef } from "preact/hooks";
import type { FieldProps } from "../../shell/fields";
import { type Form, limits, type Question } from "../core";

/** A longer scale would not fit a phone as buttons. */
const MAX_POINTS_AS_BUTTONS = 11;

type Scale = Extract<Form, { kind: "scale" }>;

interface OptionsProps {
  legend: string;
  options: string[];
  chosen: string | undefined;
  onChoose: (option: string) => void;
  /** What the first and the last option stand for. */
  ends?: [string, string];
}

export function Options({ legend, options, chosen, onChoose, ends }: OptionsProps): JSX.Element {
  const name = useId();
  return (
    <fieldset class="options">
      <legend>{legend}</legend>
      <div class={ends ? "points" : undefined}>
        {options.map((option) => (
          <label key={option}>
            <input
              type="radio"
              name={name}
              checked={option === chosen}
              onChange={() => onChoose(option)}
            />
            {option}
          </label>
        ))}
      </div>
      {ends && <ScaleLabels ends={ends} />}
    </fieldset>
  );
}

function ScaleLabels({ ends: [low, high] }: { ends: [string, string] }): JSX.Element {
  return (
    <p class="scale-labels aside">
      <span>{low}</span> <span>{high}</span>
    </p>
  );
}

export function TextAnswer({ label, value, onChange }: FieldProps<string>): JSX.Element {
  return (
    <label>
      {label}
      <textarea
        rows={2}
        maxLength={limits.maxCommentChars}
        value={value}
        onInput={({ currentTarget }) => onChange(currentTarget.value)}
      />
      {value.length > 0.9 * limits.maxCommentChars && (
        <small>{`${value.length} of at most ${limits.maxCommentChars} characters`}</small>
      )}
    </label>
  );
}

interface Props {
  questions: Question[];
  replies: string[];
  onChange: (replies: string[]) => void;
}

export function Questions({ questions, replies, onChange }: Props): JSX.Element {
  return (
    <>
      {questions.map((question, index) => (
        <QuestionField
          key={question.id}
          question={question}
          reply={replies[index] ?? ""}
          onReply={(reply) => onChange(replies.with(index, reply))}
        />
      ))}
    </>
  );
}

interface ReplyProps {
  reply: string;
  onReply: (reply: string) => void;
}

function QuestionField(props: ReplyProps & { question: Question }): JSX.Element {
  const { question, reply, onReply } = props;
  const legend = question.optional ? `${question.text} (optional)` : question.text;
  if (question.kind === "text")
    return <TextAnswer label={legend} value={reply} onChange={onReply} />;
  const radios = { legend, chosen: reply, onChoose: onReply };
  if (question.kind === "choice") return <Options {...radios} options={question.options} />;
  const { least, most, low, high } = question;
  const points = Array.from({ length: most - least + 1 }, (_, step) => String(least + step));
  if (points.length <= MAX_POINTS_AS_BUTTONS)
    return <Options {...radios} options={points} ends={[low, high]} />;
  return <Slider {...props} legend={legend} scale={question} />;
}

/** A slider that has no value until it is set on purpose, and not by a scroll that starts on it. */
function Slider(props: ReplyProps & { legend: string; scale: Scale }): JSX.Element {
  const { legend, scale, reply, onReply } = props;
  const beforeTouch = useRef(reply);
  return (
    <div class="slider">
      <span>
        {legend} <b>{reply || "–"}</b>
      </span>
      <input
        type="range"
        aria-label={legend}
        class={reply ? undefined : "unset"}
        min={scale.least}
        max={scale.most}
        value={reply || Math.round((scale.least + scale.most) / 2)}
        onInput={({ currentTarget }) => onReply(currentTarget.value)}
        onPointerDown={() => {
          beforeTouch.current = reply;
        }}
        onPointerUp={({ currentTarget }) => onReply(currentTarget.value)}
        onPointerCancel={() => onReply(beforeTouch.current)}
      />
      <ScaleLabels ends={[scale.low, scale.high]} />
    </div>
  );
}
