import type { JSX } from "preact";
import { useId, useRef } from "preact/hooks";
import { type Form, type Question, rules } from "../core";

/** A longer scale would not fit a phone as buttons. */
const MAX_POINTS_AS_BUTTONS = 11;

interface OptionsProps {
  legend: string;
  options: string[];
  chosen: string | undefined;
  onChoose: (option: string, index: number) => void;
  /** What the first and the last option stand for. */
  ends?: [string, string];
}

export function Options({ legend, options, chosen, onChoose, ends }: OptionsProps): JSX.Element {
  const name = useId();
  return (
    <fieldset class="options">
      <legend>{legend}</legend>
      <div class={ends ? "points" : undefined}>
        {options.map((option, index) => (
          <label key={option}>
            <input
              type="radio"
              name={name}
              checked={option === chosen}
              onChange={() => onChoose(option, index)}
            />
            {option}
          </label>
        ))}
      </div>
      {ends && <Ends ends={ends} />}
    </fieldset>
  );
}

function Ends({ ends: [low, high] }: { ends: [string, string] }): JSX.Element {
  return (
    <p class="ends aside">
      <span>{low}</span> <span>{high}</span>
    </p>
  );
}

export function TextAnswer(props: {
  label: string;
  text: string;
  onChange: (text: string) => void;
}): JSX.Element {
  const { label, text, onChange } = props;
  return (
    <label>
      {label}
      <textarea
        rows={2}
        maxLength={rules.maxCommentChars}
        value={text}
        onInput={({ currentTarget }) => onChange(currentTarget.value)}
      />
      {text.length > 0.9 * rules.maxCommentChars && (
        <small>{`${text.length} of at most ${rules.maxCommentChars} characters`}</small>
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

function QuestionField(props: {
  question: Question;
  reply: string;
  onReply: (reply: string) => void;
}): JSX.Element {
  const { question, reply, onReply } = props;
  const legend = question.optional ? `${question.text} (optional)` : question.text;
  if (question.kind === "text")
    return <TextAnswer label={legend} text={reply} onChange={onReply} />;
  if (question.kind === "choice")
    return <Options legend={legend} options={question.options} chosen={reply} onChoose={onReply} />;
  const { least, most, low, high } = question;
  const points = Array.from({ length: most - least + 1 }, (_, step) => String(least + step));
  if (points.length <= MAX_POINTS_AS_BUTTONS)
    return (
      <Options
        legend={legend}
        options={points}
        chosen={reply}
        onChoose={onReply}
        ends={[low, high]}
      />
    );
  return <Slider {...props} legend={legend} scale={question} />;
}

/** Has no value until it is set on purpose: not by a tap on its label, nor by a scroll that starts on it. */
function Slider(props: {
  legend: string;
  scale: Extract<Form, { kind: "scale" }>;
  reply: string;
  onReply: (reply: string) => void;
}): JSX.Element {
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
      <Ends ends={[scale.low, scale.high]} />
    </div>
  );
}
