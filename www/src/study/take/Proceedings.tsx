/** A study from consent to its last step. */

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Confirm } from "../../shell/Confirm";
import { plural } from "../../shell/format";
import { Callout } from "../../shell/loading";
import { attempt, tell } from "../../shell/notices";
import { Refused } from "../api";
import type { Task } from "../core";
import { blankDraft } from "./draft";
import { Ending, saveAnswers } from "./Ending";
import type { Session } from "./sitting";
import { TaskForm } from "./TaskForm";
import type { Venue } from "./venues";

export function Proceedings({ venue }: { venue: Venue }): JSX.Element {
  const { session, turn } = venue.sitting;
  const footer = session && <Safekeeping venue={venue} session={session} />;
  let stage = <Consent venue={venue} />;
  if (session?.withdrawing) {
    stage = (
      <div class="page narrow">
        <h1>Withdrawing…</h1>
        <p>
          Nothing more is sent. Your data are deleted as soon as the server can be reached, so keep
          this tab open, or open the link again later.
        </p>
      </div>
    );
  } else if (session) {
    stage =
      turn < session.receipt.turns.length ? (
        <Turn key={turn} venue={venue} session={session} turn={turn} footer={footer} />
      ) : (
        <Ending venue={venue} session={session} footer={footer} />
      );
  }
  return <div class="sitting">{stage}</div>;
}

function Consent({ venue }: { venue: Venue }): JSX.Element {
  const { title, consent, tasks, minimumSeconds } = venue.script;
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
      {venue.barred ? (
        <Callout>{venue.barred}</Callout>
      ) : (
        <>
          <label class="tick">
            <input type="checkbox" checked={agreed} onChange={() => setAgreed(!agreed)} /> I have
            read this, and agree to take part
          </label>
          <div class="row">
            <button
              type="button"
              class="primary big"
              disabled={!agreed}
              onClick={() => attempt(venue.start)}
            >
              Start
            </button>
          </div>
        </>
      )}
    </div>
  );
}

function Turn(props: {
  venue: Venue;
  session: Session;
  turn: number;
  footer: JSX.Element | undefined;
}): JSX.Element {
  const { venue, session, turn, footer } = props;
  const { sitting } = venue;
  const { turns } = session.receipt;
  const task = useMemo((): Task => {
    const { step = 0, playables = [] } = turns[turn] ?? {};
    const task = session.script.tasks[step] as Task;
    return { ...task, playables: playables.flatMap((index) => task.playables[index] ?? []) };
  }, []);
  const blank = useMemo(() => blankDraft(task), []);
  const draft = sitting.drafts.get(String(turn)) ?? blank;
  return (
    <TaskForm
      task={task}
      firstLabel={turns.slice(0, turn).flatMap(({ playables }) => playables).length}
      minimumSeconds={session.script.minimumSeconds}
      // A researcher need not play everything to see the study through.
      played={
        venue.kind === "preview" ? task.playables.map((_, position) => position) : sitting.played
      }
      draft={draft}
      onDraft={(next) => sitting.drafts.set(String(turn), next)}
      onPlayed={(position, match, counts) => {
        if (sitting.session && !sitting.drafts.get(String(turn)))
          sitting.drafts.set(String(turn), blank);
        sitting.addPlay({ turn, position, ...match }, counts);
      }}
      onAnswer={(answer) => sitting.addAnswer(turn, answer)}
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

/** Where the participant's data are at this moment, and how to take them back. */
function Safekeeping({ venue, session }: { venue: Venue; session: Session }): JSX.Element {
  const { sitting } = venue;
  if (venue.kind === "preview")
    return <p class="aside">This is a preview. Nothing is stored, and playing is optional.</p>;
  const courier = venue.kind === "server" ? venue.courier : undefined;
  const trouble = courier?.trouble.value;
  const withdraw = async (): Promise<void> => {
    if (courier) return courier.withdraw();
    sitting.forget();
    tell("Your answers are deleted from this browser.");
  };
  const waiting = sitting.pending.length > 0;
  let status = "Your answers are kept in this browser until you download them.";
  if (courier)
    status = waiting
      ? "Saving…"
      : "All saved. You can leave, and come back by the same link in this browser.";
  if (trouble instanceof Refused) status = "Not saved.";
  else if (trouble && waiting)
    status = `Not sent yet, because ${trouble.message}. Carry on: it is kept here, and sent as soon as it can be.`;
  return (
    <footer class="safekeeping">
      {trouble instanceof Refused && (
        <Callout>
          <span>The server no longer has your session: {trouble.message}.</span>
          <button type="button" onClick={() => sitting.forget()}>
            Start again
          </button>
        </Callout>
      )}
      {sitting.isAtRisk && (!courier || trouble) && (
        <Callout>
          <span>
            This browser's storage is full or blocked. Keep this tab open, or your answers are lost.
          </span>
          {!courier && (
            <button type="button" onClick={() => saveAnswers(sitting, session)}>
              Download them
            </button>
          )}
        </Callout>
      )}
      <p class="aside" role="status">
        {status}
      </p>
      <Confirm label="Withdraw" deed="Delete my data" action={withdraw}>
        {courier
          ? "This deletes all your answers and replays from the server, for good."
          : "This deletes your answers from this browser. If you have sent the file, ask the researcher to delete it."}
      </Confirm>
    </footer>
  );
}
