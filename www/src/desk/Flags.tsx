import type { Flag } from "../model";
import { Icon } from "../ui/Icon";
import { SEVERITY_TONES } from "../ui/StatusBadge";
import { place, SEVERITIES, SEVERITY_LABELS } from "../words";
import { Card, Part } from "./Card";
import { useDesk } from "./context";
import { Explained } from "./Explained";
import { Passages } from "./Passages";

function FlagCard({ flag }: { flag: Flag }) {
  const { attention } = useDesk();
  const subject = { kind: "flag", id: flag.id } as const;
  const [first] = flag.evidence;
  const badge = (
    <span class={`badge ${SEVERITY_TONES[flag.severity]}`}>
      <Icon name="flag" />
      {SEVERITY_LABELS[flag.severity]}
    </span>
  );
  return (
    <Card
      subject={subject}
      open={attention.isOn(subject)}
      title={flag.title}
      level={3}
      badge={badge}
      byline={[flag.article, first && place(first)].filter(Boolean).join(" · ")}
      attributes={{ "data-flag": flag.id }}
    >
      <Explained text={flag.why} />
      {first && (
        <Part title="What the text says">
          <Passages passages={flag.evidence} />
        </Part>
      )}
      <Part title="What to ask for">
        <p>{flag.ask}</p>
      </Part>
    </Card>
  );
}

export function Flags() {
  const { flags } = useDesk().review.report;
  if (flags.length === 0) return <p class="empty">No red flag was raised.</p>;
  const sorted = flags.toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
  return (
    <>
      <p class="hint intro">
        Small print that takes back what the agreement seems to give. It does not change the verdict.
      </p>
      <div class="cards">
        {sorted.map((flag) => (
          <FlagCard key={flag.id} flag={flag} />
        ))}
      </div>
    </>
  );
}
