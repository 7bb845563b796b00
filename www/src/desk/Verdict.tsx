import { Icon } from "../ui/Icon";
import { VERDICT_STATUS } from "../ui/StatusBadge";
import { useArrival } from "../ui/useArrival";
import { useDesk } from "./context";
import { Parties } from "./Parties";

export function Verdict({ takeFocus }: { takeFocus: boolean }) {
  const { scope, verdict, headline, summary, reviewed, disclaimer } = useDesk().review.overview.value;
  const heading = useArrival(takeFocus);
  const status = scope === "agreement" ? VERDICT_STATUS[verdict] : undefined;
  return (
    <div class="verdict" data-verdict={status && verdict}>
      <div aria-live="polite">
        <h2 ref={heading} tabIndex={-1} class={status && `tone-${status}`}>
          {status && <Icon name={status} />}
          {headline}
        </h2>
        <p class="verdict-summary">{summary}</p>
        {reviewed && (
          <p class="verdict-reviewed">
            <Icon name="pen" /> {reviewed}
          </p>
        )}
      </div>
      <Parties />
      <p class="hint">{disclaimer}</p>
    </div>
  );
}
