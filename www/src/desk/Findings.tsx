import { useEffect, useState } from "preact/hooks";
import type { Category, Finding, Group, Status } from "../model";
import { Icon } from "../ui/Icon";
import { CATEGORY_LABELS, STATUS_LABELS } from "../words";
import { useDesk } from "./context";
import { FindingCard } from "./FindingCard";
import { useSettled } from "./useSettled";

interface FilterProps<Value> {
  label: string;
  all: string;
  labels: Record<string, string>;
  value: Value;
  onChoose: (value: Value) => void;
}

function Filter<Value extends string>({ label, all, labels, value, onChoose }: FilterProps<Value>) {
  return (
    <select aria-label={label} value={value} onChange={(event) => onChoose(event.currentTarget.value as Value)}>
      <option value="">{all}</option>
      {Object.entries(labels).map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </select>
  );
}

function FindingGroup({ group, passes }: { group: Group; passes?: (finding: Finding) => boolean }) {
  const { review, attention } = useDesk();
  const findings = group.requirements.flatMap((id) => review.findings.value.get(id) ?? []);
  const passing = passes ? findings.filter(passes) : findings;
  const subject = attention.tab.value === "findings" ? attention.subject.value : undefined;
  const holdsOpenCard = subject?.kind === "finding" && group.requirements.includes(subject.id);
  // What is met stays in sight, last, because a reviewer verifies it too.
  const [folded, setFolded] = useState(group.folded && group.kind !== "met");
  const open = !folded || holdsOpenCard || passes !== undefined;
  useEffect(() => {
    if (holdsOpenCard) setFolded(false);
  }, [holdsOpenCard]);
  const toggle = () => {
    if (holdsOpenCard) attention.open(undefined);
    setFolded(open);
  };

  return (
    <section class={`group group-${group.kind}`} hidden={passing.length === 0}>
      <h3>
        <button type="button" aria-expanded={open} disabled={passes !== undefined} onClick={toggle}>
          {group.title} <span class="count">{passing.length}</span>
          <Icon name="chevron" />
        </button>
      </h3>
      <p class="hint">{group.explanation}</p>
      <div class="cards" hidden={!open}>
        {findings.map((finding) => (
          <FindingCard key={finding.id} finding={finding} list="findings" hidden={!passing.includes(finding)} />
        ))}
      </div>
    </section>
  );
}

export function Findings() {
  const { review, attention } = useDesk();
  const { statusFilter, categoryFilter } = attention;
  const { groups, statuses, scope } = useSettled(review.overview.value);
  const [status, category] = [statusFilter.value, categoryFilter.value];
  const passes = (finding: Finding) =>
    (!status || statuses[finding.id] === status) && (!category || finding.category === category);
  const listed = new Set(groups.flatMap((group) => group.requirements));
  const any = review.report.requirements.some((finding) => listed.has(finding.id) && passes(finding));
  const filtered = Boolean(status || category);

  return (
    <>
      {(scope === "agreement" || filtered) && (
        <div class="filters">
          <Filter<Status | "">
            label="Filter by status"
            all="Every status"
            labels={STATUS_LABELS}
            value={status}
            onChoose={(chosen) => (statusFilter.value = chosen)}
          />
          <Filter<Category | "">
            label="Filter by category"
            all="Every category"
            labels={CATEGORY_LABELS}
            value={category}
            onChoose={(chosen) => (categoryFilter.value = chosen)}
          />
        </div>
      )}
      {groups.map((group) => (
        <FindingGroup key={group.kind} group={group} passes={filtered ? passes : undefined} />
      ))}
      {!any && (
        <p class="empty">
          {filtered
            ? "No finding matches these filters."
            : "Nothing here speaks to a requirement. If this is all of the agreement, choose “Whole agreement” above."}
        </p>
      )}
    </>
  );
}
