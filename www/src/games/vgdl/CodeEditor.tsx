/** A text field for VGDL, with numbered lines and a list of errors. */

import type { JSX } from "preact";
import { useId, useRef } from "preact/hooks";
import { Icon } from "../../shell/Icon";

interface Props {
  label: string;
  text: string;
  onInput: (text: string) => void;
  /** An error may name its line, as in "line 3". */
  errors: string[];
}

/** Further errors are usually the same mistake over again. */
const MAX_ERRORS_SHOWN = 5;
const MAX_LINES_NUMBERED = 5000;

function lineOf(error: string): number {
  return Number(/line (\d+)/.exec(error)?.[1] ?? 0);
}

/** Pressing an error selects its line. */
export function CodeEditor({ label, text, onInput, errors }: Props): JSX.Element {
  const [field, errorsId] = [useRef<HTMLTextAreaElement>(null), useId()];
  const [lines, marked] = [text.split("\n", MAX_LINES_NUMBERED), errors.map(lineOf)];
  const selectLineOf = (error: string): void => {
    const line = lineOf(error) || 1;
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
            <span key={index} class={marked.includes(index + 1) ? "error-line" : undefined}>
              {index + 1}
            </span>
          ))}
        </div>
        <textarea
          ref={field}
          aria-label={label}
          aria-describedby={errorsId}
          value={text}
          rows={lines.length + 1}
          wrap="off"
          spellcheck={false}
          autocapitalize="off"
          autocomplete="off"
          onInput={({ currentTarget }) => onInput(currentTarget.value)}
        />
      </div>
      <div id={errorsId} class="errors" role="status">
        {errors.slice(0, MAX_ERRORS_SHOWN).map((error) => (
          <button key={error} type="button" class="callout" onClick={() => selectLineOf(error)}>
            <Icon name="warning" /> <span>{error}</span>
          </button>
        ))}
      </div>
    </>
  );
}
