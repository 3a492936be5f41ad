import type { JSX } from "preact";
import { useId, useRef } from "preact/hooks";
import { Icon } from "../shell/Icon";

interface Props {
  label: string;
  text: string;
  onInput: (text: string) => void;
  /** Each may name its line. */
  faults: string[];
}

/** More are the same slip over again. */
const MOST_FAULTS_SHOWN = 5;
const MOST_LINES_NUMBERED = 5000;

function lineOf(fault: string): number {
  return Number(/line (\d+)/.exec(fault)?.[1] ?? 0);
}

/** A text field with numbered lines, and its faults under it. Pressing one goes to its line. */
export function CodeEditor({ label, text, onInput, faults }: Props): JSX.Element {
  const [field, faultsId] = [useRef<HTMLTextAreaElement>(null), useId()];
  const [lines, marked] = [text.split("\n", MOST_LINES_NUMBERED), faults.map(lineOf)];
  const select = (line: number): void => {
    const start = lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);
    field.current?.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    field.current?.focus({ preventScroll: true });
    field.current?.previousElementSibling?.children[line - 1]?.scrollIntoView({ block: "nearest" });
  };
  return (
    <>
      <div class="code">
        <div aria-hidden="true">
          {lines.map((_, index) => (
            <span key={index} class={marked.includes(index + 1) ? "faulty" : undefined}>
              {index + 1}
            </span>
          ))}
        </div>
        <textarea
          ref={field}
          aria-label={label}
          aria-describedby={faultsId}
          value={text}
          rows={lines.length + 1}
          wrap="off"
          spellcheck={false}
          autocapitalize="off"
          autocomplete="off"
          onInput={({ currentTarget }) => onInput(currentTarget.value)}
        />
      </div>
      <div id={faultsId} class="faults" role="status">
        {faults.slice(0, MOST_FAULTS_SHOWN).map((fault) => (
          <button
            key={fault}
            type="button"
            class="callout"
            onClick={() => select(lineOf(fault) || 1)}
          >
            <Icon name="warning" /> <span>{fault}</span>
          </button>
        ))}
      </div>
    </>
  );
}
