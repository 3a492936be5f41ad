/** The three ways to take a study: on its server, from a link that holds it, and as a preview. */

import { freshSeed } from "../../core";
import { memoise } from "../../shell/functions";
import { fetchJson } from "../api";
import type { Completion, Recruitment, Script, StudyInfo } from "../core";
import { arrange, openStudy } from "../core";
import { Outbox } from "./outbox";
import { ParticipantSession, type SessionRecord } from "./session";

/** Where a participant's session is kept, and how it starts. */
export type Backend = {
  session: ParticipantSession;
  script: Script;
  /** The reason why the participant cannot start, if there is one. */
  closedReason?: string;
  start(): Promise<void>;
} & ({ kind: "server"; outbox: Outbox } | { kind: "link" | "preview"; completion: Completion });

/** Recruiting sites add their fields before the # or after it, with a ? or an &. */
function recruitmentOf(address: string): Required<Recruitment> {
  const field = (name: string): string => {
    const [, value = ""] = new RegExp(`[?&]${name}=([^?&#]*)`, "i").exec(address) ?? [];
    return new URLSearchParams(`value=${value}`).get("value") ?? "";
  };
  return {
    prolificPid: field("PROLIFIC_PID"),
    studyId: field("STUDY_ID"),
    sessionId: field("SESSION_ID"),
  };
}

function recordOf(script: Script, receipt: SessionRecord["receipt"], order = 0): SessionRecord {
  const recruitment = recruitmentOf(location.href);
  return { script, receipt, order, recruitment, started: new Date().toISOString() };
}

/** People who share a browser but came by their own links each have their own session. */
function keyOf(...parts: string[]): string {
  const { prolificPid } = recruitmentOf(location.href);
  return [...parts, encodeURIComponent(prolificPid).replaceAll(".", "%2E")].join("/");
}

/** A session listens to other tabs for as long as the page lasts, so each key has only one. */
const sessionAt = memoise((key: string) => new ParticipantSession(key));
const outboxes = new Map<string, Outbox>();

export async function onServer(study: string, invitation: string): Promise<Backend> {
  const key = invitation ? `${study}/${invitation}/` : keyOf(study, "");
  const session = sessionAt(key);
  const outbox = outboxes.get(key) ?? new Outbox(study, session);
  outboxes.set(key, outbox);
  const info = session.record ? undefined : await fetchJson<StudyInfo>(`studies/${study}`);
  const script = (info ?? (session.record as SessionRecord)).script;
  const earlier = info && (await outbox.resume());
  if (earlier) session.record = recordOf(script, earlier);
  const start = async (): Promise<void> => {
    const recruitment = recruitmentOf(location.href);
    const receipt = await outbox.start({ digest: script.digest, invitation, recruitment });
    session.record = recordOf(script, receipt);
  };
  let closedReason: string | undefined;
  if (info?.invitedOnly && !invitation)
    closedReason = "This study is by invitation. Open the link that was sent to you.";
  if (info && !info.open) closedReason = "This study is closed.";
  return { kind: "server", session, script, outbox, closedReason, start };
}

export function withoutServer(kind: "link" | "preview", link: string): Backend {
  const { script, completion } = openStudy(link);
  const session = kind === "link" ? sessionAt(keyOf(script.digest)) : new ParticipantSession();
  const start = async (): Promise<void> => {
    // Without a server to count who has which order, chance has to balance them.
    const { order, turns } = arrange(script, freshSeed());
    session.claimToken();
    session.record = recordOf(script, { turns, answered: 0, played: [], completion: null }, order);
  };
  return { kind, session, script, completion, start };
}
