import { useState } from "preact/hooks";
import type { Finding } from "../model";
import { arrowKeys } from "../ui/arrowKeys";
import { Icon } from "../ui/Icon";
import { Legend, toneOf } from "../ui/StatusBadge";
import { STATUS_LABELS } from "../words";
import { useDesk } from "./context";

function Tiles({ title, findings, onPoint }: { title: string; findings: Finding[]; onPoint: (text?: string) => void }) {
  const { review, attention } = useDesk();
  if (findings.length === 0) return null;
  const met = findings.filter((finding) => review.status(finding) === "met").length;
  return (
    <>
      <h3>
        {title}
        <span>
          {met} of {findings.length} met
        </span>
      </h3>
      <div class="tiles" role="toolbar" aria-label={title} onKeyDown={arrowKeys}>
        {findings.map((finding, index) => {
          const status = review.status(finding);
          const description = `${finding.id} ${finding.title}: ${STATUS_LABELS[status].toLowerCase()}`;
          return (
            <button
              key={finding.id}
              type="button"
              class={`tile ${toneOf(status, finding.mandatory)}`}
              tabIndex={index === 0 ? 0 : -1}
              aria-label={description}
              onClick={() => attention.jumpTo({ kind: "finding", id: finding.id })}
              onPointerEnter={() => onPoint(description)}
              onPointerLeave={() => onPoint()}
              onFocus={() => onPoint(description)}
              onBlur={() => onPoint()}
            >
              <Icon name={status} />
              <span class="clipped">{finding.id}</span>
            </button>
          );
        })}
      </div>
    </>
  );
}

/** Every requirement as one small tile. */
export function Glance() {
  const { requirements } = useDesk().review.report;
  const [pointed, setPointed] = useState<string>();
  return (
    <section class="glance" aria-label="All requirements at a glance">
      <Tiles title="Mandatory" findings={requirements.filter((finding) => finding.mandatory)} onPoint={setPointed} />
      <Tiles
        title="Good practice"
        findings={requirements.filter((finding) => !finding.mandatory)}
        onPoint={setPointed}
      />
      <Legend>{pointed}</Legend>
    </section>
  );
}
