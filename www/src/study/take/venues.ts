/** The three ways to take a study: on its server, from a link that holds it, and as a preview. */

import { freshSeed } from "../../core";
import { ask } from "../api";
import {
  arrange,
  type Completion,
  type Doorstep,
  openStudy,
  type Recruitment,
  type Script,
} from "../core";
import { Courier } from "./courier";
import { type Session, Sitting } from "./sitting";

export type Venue = {
  sitting: Sitting;
  script: Script;
  /** Why nobody can start, if so. */
  barred?: string;
  start(): Promise<void>;
} & ({ kind: "server"; courier: Courier } | { kind: "link" | "preview"; completion: Completion });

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

function sessionOf(script: Script, receipt: Session["receipt"], order = 0): Session {
  return {
    script,
    receipt,
    order,
    recruitment: recruitmentOf(location.href),
    started: new Date().toISOString(),
  };
}

/** People who share a browser but came by their own links each have their own sitting. */
function keyOf(...parts: string[]): string {
  const { prolificPid } = recruitmentOf(location.href);
  return [...parts, encodeURIComponent(prolificPid).replaceAll(".", "%2E")].join("/");
}

/** Each listens to other tabs for as long as the page lasts, so there is one for each key. */
const sittings = new Map<string, Sitting>();
const couriers = new Map<string, Courier>();

function sittingAt(key: string): Sitting {
  const sitting = sittings.get(key) ?? new Sitting(key);
  sittings.set(key, sitting);
  return sitting;
}

export async function onServer(study: string, invitation: string): Promise<Venue> {
  const key = invitation ? `${study}/${invitation}/` : keyOf(study, "");
  const sitting = sittingAt(key);
  const courier = couriers.get(key) ?? new Courier(study, sitting);
  couriers.set(key, courier);
  const doorstep = sitting.session ? undefined : await ask<Doorstep>(`studies/${study}`);
  const script = (doorstep ?? (sitting.session as Session)).script;
  const earlier = doorstep && (await courier.resume());
  if (earlier) sitting.session = sessionOf(script, earlier);
  const start = async (): Promise<void> => {
    const recruitment = recruitmentOf(location.href);
    sitting.session = sessionOf(
      script,
      await courier.start({ digest: script.digest, invitation, recruitment }),
    );
  };
  let barred: string | undefined;
  if (doorstep?.invitedOnly && !invitation)
    barred = "This study is by invitation. Open the link that was sent to you.";
  if (doorstep && !doorstep.open) barred = "This study is closed.";
  return { kind: "server", sitting, script, courier, barred, start };
}

export function withoutServer(kind: "link" | "preview", link: string): Venue {
  const { script, completion } = openStudy(link);
  const sitting = kind === "link" ? sittingAt(keyOf(script.digest)) : new Sitting();
  const start = async (): Promise<void> => {
    // With nobody to count who has which order, chance has to balance them.
    const { order, turns } = arrange(script, freshSeed());
    sitting.claimToken();
    sitting.session = sessionOf(
      script,
      { turns, answered: 0, played: [], completion: null },
      order,
    );
  };
  return { kind, sitting, script, completion, start };
}
