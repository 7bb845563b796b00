import type { Notice } from "../model";
import { Icon } from "../ui/Icon";

export function Notices({ notices }: { notices: Notice[] }) {
  if (notices.length === 0) return null;
  return (
    <ul class="notices" aria-label="Before you rely on this result">
      {notices.map(({ id, message }) => (
        <li key={id + message} data-notice={id}>
          <Icon name={id === "not-a-dpa" ? "warning" : "info"} />
          {message}
        </li>
      ))}
    </ul>
  );
}
