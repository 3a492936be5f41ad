import type { JSX } from "preact";
import { Icon } from "./Icon";
import { dismiss, notices } from "./notices";

export function NoticeBoard(): JSX.Element {
  return (
    <div class="notices" aria-live="polite">
      {notices.value.map((notice) => (
        <div key={notice.text} class="notice" role={notice.problem ? "alert" : "status"}>
          <Icon name={notice.problem ? "warning" : "check"} />
          <p>{notice.text}</p>
          {notice.undo && (
            <button
              type="button"
              onClick={() => {
                dismiss(notice);
                notice.undo?.();
              }}
            >
              Undo
            </button>
          )}
          <button type="button" class="quiet" aria-label="Dismiss" onClick={() => dismiss(notice)}>
            <Icon name="cross" />
          </button>
        </div>
      ))}
    </div>
  );
}
