/** The study designer, which stores its draft as it is typed. */

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { LinkBox } from "../../share/LinkBox";
import { linkUrl, saveLink } from "../../share/sharing";
import { Button, LinkButton } from "../../shell/buttons";
import { Dialog } from "../../shell/Dialog";
import { ErrorView } from "../../shell/ErrorView";
import { useEntryState } from "../../shell/entry-state";
import { Checkbox, TextField } from "../../shell/fields";
import { Callout, useLoading } from "../../shell/loading";
import { attempt, messageOf } from "../../shell/notices";
import { href, replace, route } from "../../shell/router";
import { hasServer } from "../api";
import { openStudy, type Study, studyCode, studyFile } from "../core";
import { secret, sendAsHost } from "../host";
import { withoutServer } from "../take/backends";
import { StudyFlow } from "../take/StudyFlow";
import { design, drafts, linkedStudies, saveStudy } from "./drafts";
import { binder, IntegerField, TextArea } from "./fields";
import { ItemsEditor } from "./ItemsEditor";
import { StepsEditor } from "./StepsEditor";

export function DesignView(): JSX.Element {
  const { query } = route.value;
  const id = query.get("id") ?? "";
  const study = drafts.get(id);
  if (!study)
    return (
      <ErrorView title="No such draft">
        Drafts are kept in the browser in which they were made.
      </ErrorView>
    );
  const View = query.has("preview") ? Preview : Designer;
  return <View id={id} study={study} />;
}

interface Props {
  id: string;
  study: Study;
}

function Preview({ id, study }: Props): JSX.Element {
  const code = useMemo(() => studyCode(study), []);
  const [backend] = useEntryState(`preview ${code}`, () => withoutServer("preview", code));
  return (
    <>
      <LinkButton class="end-preview" label="End the preview" href={href("design", { id })} />
      <StudyFlow backend={backend} />
    </>
  );
}

/** Returns why a study is invalid, or "". A path like `steps[0].text` becomes "Step 1, text". */
function problemOf(study: Study): string {
  try {
    studyFile(study);
    return "";
  } catch (error) {
    const [, path = "", problem = messageOf(error)] =
      /^([\w.[\]]+): (.*)$/s.exec(messageOf(error)) ?? [];
    const place = path
      .replace(/s\[(\d+)\]/g, (_, index) => ` ${Number(index) + 1}`)
      .replaceAll(".", ", ");
    return `${place.charAt(0).toUpperCase()}${place.slice(1)}${place && ": "}${problem}.`;
  }
}

function Designer({ id, study }: Props): JSX.Element {
  const [link, setLink] = useState("");
  const canPublish = useLoading(hasServer, []).value && secret.current.value;
  const problem = useMemo(() => problemOf(study), [study]);
  const change = (changes: Partial<Study>): void => drafts.set(id, { ...study, ...changes });
  const field = binder(study, change);
  const completion = binder(study.completion, field("completion").onChange);
  const publish = async (): Promise<void> => {
    await sendAsHost(`studies/${id}`, { method: "PUT", body: study });
    addEventListener("hashchange", () => drafts.set(id, undefined), { once: true });
    replace(href("results", { id }));
  };
  const createLink = (): void => {
    const code = studyCode(study);
    linkedStudies.set(openStudy(code).script.digest, study);
    setLink(linkUrl(code));
  };
  const action = (label: string, act: () => unknown, primary = false): JSX.Element => (
    <Button
      class={primary ? "primary" : undefined}
      label={label}
      disabled={problem !== ""}
      onClick={() => attempt(act)}
    />
  );
  return (
    <div class="page designer">
      <h1>Design a study</h1>
      <div class="toolbar">
        <div class="row">
          {canPublish && action("Publish", publish, true)}
          {action(canPublish ? "Link without a server" : "Get the link", createLink, !canPublish)}
          {action("Preview", () => location.assign(href("design", { id, preview: "" })))}
          {action("Make a copy", () => design(study))}
          {action("Save as a file", () => saveStudy(study))}
        </div>
        {problem && <Callout>{problem}</Callout>}
        {drafts.unsaved.value.has(id) && (
          <Callout>
            This browser's storage is full or blocked. Save the draft as a file, or it goes with the
            tab.
          </Callout>
        )}
      </div>
      <section class="panel" aria-label="Welcome">
        <TextField label="Title" {...field("title")} />
        <TextArea label="What participants agree to" {...field("consent")} />
      </section>
      <StepsEditor study={study} onChange={change} />
      <ItemsEditor study={study} onChange={change} />
      <section class="panel" aria-label="Rules and ending">
        <h2>Rules and ending</h2>
        <div class="fields">
          <IntegerField label="Seconds before a match counts" {...field("minimumSeconds")} />
          <TextField label="Completion code" placeholder="none" {...completion("code")} />
          <TextField
            label="Redirect at the end"
            placeholder="https://…"
            {...completion("redirect")}
          />
          <Checkbox
            label="Only by one-time invitation (needs a server)"
            {...field("invitedOnly")}
          />
        </div>
      </section>
      {link && (
        <Dialog title="Send this link" onClose={() => setLink("")}>
          <p>
            It holds the study without any names. Participants download their answers at the end;
            drop their files on <a href={href("results")}>Results from files</a>. Keep the study
            file, which says what each item was.
          </p>
          <LinkBox title={study.title} url={link} />
          <div class="row">
            <Button icon="download" label="Study file, for you" onClick={() => saveStudy(study)} />
            <Button icon="download" label="The link as a file" onClick={() => saveLink(link)} />
          </div>
        </Dialog>
      )}
    </div>
  );
}
