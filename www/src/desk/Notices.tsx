import type { Notice } from "../model";
import { Icon } from "../ui/Icon";

/** This notice puts the whole verdict in doubt, so it comes before the verdict. */
export const isWarning = ({ id }: Notice) => id === "not-a-dpa";

export function Notices({ notices }: { notices: Notice[] }) {
  if (notices.length === 0) return null;
  return (
    <ul class="notices" aria-label="Before you rely on this result">
      {notices.map((notice) => (
        <li key={notice.id + notice.message} data-notice={notice.id}>
          <Icon name={isWarning(notice) ? "warning" : "info"} />
          {notice.message}
        </li>
      ))}
    </ul>
  );
}
