/** Shows the notices over the page. */

import type { JSX } from "preact";
import { Button, IconButton } from "./buttons";
import { Icon } from "./Icon";
import { dismiss, notices } from "./notices";

export function NoticeList(): JSX.Element {
  return (
    <div class="notices" aria-live="polite">
      {notices.value.map((notice) => (
        <div key={notice.text} class="notice" role={notice.problem ? "alert" : "status"}>
          <Icon name={notice.problem ? "warning" : "check"} />
          <p>{notice.text}</p>
          {notice.undo && (
            <Button
              label="Undo"
              onClick={() => {
                dismiss(notice);
                notice.undo?.();
              }}
            />
          )}
          <IconButton icon="cross" class="quiet" label="Dismiss" onClick={() => dismiss(notice)} />
        </div>
      ))}
    </div>
  );
}
