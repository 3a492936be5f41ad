/** A study from consent to its last step. */

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Button } from "../../shell/buttons";
import { Confirm } from "../../shell/Confirm";
import { Checkbox } from "../../shell/fields";
import { plural } from "../../shell/format";
import { Callout } from "../../shell/loading";
import { attempt, notify } from "../../shell/notices";
import { ApiError } from "../api";
import type { Task } from "../core";
import type { Backend } from "./backends";
import { blankDraft } from "./draft";
import { EndScreen, type SessionProps, saveAnswers } from "./EndScreen";
import type { SessionRecord } from "./session";
import { TaskForm } from "./TaskForm";

export function StudyFlow({ backend }: { backend: Backend }): JSX.Element {
  const { record, turn } = backend.session;
  const footer = record && <SaveStatus backend={backend} record={record} />;
  let screen = <Consent backend={backend} />;
  if (record?.withdrawing) {
    screen = (
      <div class="page narrow">
        <h1>Withdrawing…</h1>
        <p>
          Nothing more is sent. Your data are deleted as soon as the server can be reached, so keep
          this tab open, or open the link again later.
        </p>
      </div>
    );
  } else if (record) {
    screen =
      turn < record.receipt.turns.length ? (
        <Turn key={turn} backend={backend} record={record} turn={turn} footer={footer} />
      ) : (
        <EndScreen backend={backend} record={record} footer={footer} />
      );
  }
  return <div class="study-flow">{screen}</div>;
}

function Consent({ backend }: { backend: Backend }): JSX.Element {
  const { title, consent, tasks, minimumSeconds } = backend.script;
  const [agreed, setAgreed] = useState(false);
  const matches = tasks.flatMap(({ playables }) => playables).length;
  const minutes = Math.ceil((matches * (minimumSeconds + 10) + tasks.length * 15) / 60);
  return (
    <div class="page narrow consent">
      <header>
        <h1>{title}</h1>
        <p class="aside">{`${plural(tasks.length, "step")} with ${matches} to play: about ${plural(minutes, "minute")} or more. No account, nothing to install.`}</p>
      </header>
      <p class="panel prose">{consent}</p>
      {backend.closedReason ? (
        <Callout>{backend.closedReason}</Callout>
      ) : (
        <>
          <Checkbox
            label="I have read this, and agree to take part"
            value={agreed}
            onChange={setAgreed}
          />
          <div class="row">
            <Button
              class="primary big"
              label="Start"
              disabled={!agreed}
              onClick={() => attempt(backend.start)}
            />
          </div>
        </>
      )}
    </div>
  );
}

function Turn({ backend, record, turn, footer }: SessionProps & { turn: number }): JSX.Element {
  const { session } = backend;
  const { turns } = record.receipt;
  const task = useMemo((): Task => {
    const { step = 0, playables = [] } = turns[turn] ?? {};
    const task = record.script.tasks[step] as Task;
    return { ...task, playables: playables.flatMap((index) => task.playables[index] ?? []) };
  }, []);
  const blank = useMemo(() => blankDraft(task), []);
  const draft = session.drafts.get(String(turn)) ?? blank;
  // A researcher need not play everything to see the study through.
  const played = backend.kind === "preview" ? [...task.playables.keys()] : session.played;
  return (
    <TaskForm
      task={task}
      firstLabel={turns.slice(0, turn).flatMap(({ playables }) => playables).length}
      minimumSeconds={record.script.minimumSeconds}
      played={played}
      draft={draft}
      onDraft={(next) => session.drafts.set(String(turn), next)}
      onPlayed={(position, match, counts) => {
        if (session.record && !session.drafts.get(String(turn)))
          session.drafts.set(String(turn), blank);
        session.addPlay({ turn, position, ...match }, counts);
      }}
      onAnswer={(answer) => session.addAnswer(turn, answer)}
      header={
        <header>
          <h1 tabIndex={-1}>{`Step ${turn + 1} of ${turns.length}`}</h1>
          <progress max={turns.length} value={turn} aria-label="Steps done" />
        </header>
      }
      footer={footer}
    />
  );
}

/** Says where the participant's data are at this moment, and lets them withdraw. */
function SaveStatus({ backend, record }: { backend: Backend; record: SessionRecord }): JSX.Element {
  const { session } = backend;
  if (backend.kind === "preview")
    return <p class="aside">This is a preview. Nothing is stored, and playing is optional.</p>;
  const outbox = backend.kind === "server" ? backend.outbox : undefined;
  const problem = outbox?.problem.value;
  const withdraw = async (): Promise<void> => {
    if (outbox) return outbox.withdraw();
    session.forget();
    notify("Your answers are deleted from this browser.");
  };
  const waiting = session.pending.length > 0;
  let status = "Your answers are kept in this browser until you download them.";
  if (outbox)
    status = waiting
      ? "Saving…"
      : "All saved. You can leave, and come back by the same link in this browser.";
  if (problem instanceof ApiError) status = "Not saved.";
  else if (problem && waiting)
    status = `Not sent yet, because ${problem.message}. Carry on: it is kept here, and sent as soon as it can be.`;
  return (
    <footer class="save-status">
      {problem instanceof ApiError && (
        <Callout>
          <span>The server no longer has your session: {problem.message}.</span>
          <Button label="Start again" onClick={() => session.forget()} />
        </Callout>
      )}
      {session.isAtRisk && (!outbox || problem) && (
        <Callout>
          <span>
            This browser's storage is full or blocked. Keep this tab open, or your answers are lost.
          </span>
          {!outbox && <Button label="Download them" onClick={() => saveAnswers(session, record)} />}
        </Callout>
      )}
      <p class="aside" role="status">
        {status}
      </p>
      <Confirm label="Withdraw" confirmLabel="Delete my data" action={withdraw}>
        {outbox
          ? "This deletes all your answers and replays from the server, for good."
          : "This deletes your answers from this browser. If you have sent the file, ask the researcher to delete it."}
      </Confirm>
    </footer>
  );
}
