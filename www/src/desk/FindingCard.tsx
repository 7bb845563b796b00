import { useComputed } from "@preact/signals";
import type { ComponentChildren } from "preact";
import type { Finding } from "../model";
import type { Tab } from "../state/attention";
import { CopyButton } from "../ui/CopyButton";
import { Icon } from "../ui/Icon";
import { StatusBadge } from "../ui/StatusBadge";
import { Card, Part } from "./Card";
import { useDesk } from "./context";
import { DecisionForm, DecisionRecord, MachineAnswer } from "./Decision";
import { Explained } from "./Explained";
import { Passages } from "./Passages";

function Elements({ finding }: { finding: Finding }) {
  if (finding.found.length + finding.missing.length === 0) return null;
  const item = (status: "met" | "missing", label: string) => (element: string) => (
    <li key={label + element} class={`element-${status}`}>
      <Icon name={status} />
      <span>
        <span class={status === "met" ? "visually-hidden" : "element-label"}>{label}: </span>
        {element}
      </span>
    </li>
  );
  return (
    <Part title="Elements">
      <ul class="elements">
        {finding.missing.map(item("missing", "Missing"))}
        {finding.found.map(item("met", "Found"))}
      </ul>
    </Part>
  );
}

/** In a line, what is wrong with a passage that addresses the requirement. */
function Shortfall({ finding: { status, missing, reason } }: { finding: Finding }) {
  const clause = useDesk().review.report.scope === "clause";
  if (status === "met" || (status === "missing" && !clause)) return null;
  const lacks = missing.length > 0 && `Lacks: ${missing.join("; ")}`;
  return <span class="lacks">{status === "partial" ? lacks || reason : reason || lacks}</span>;
}

function Remedy({ finding }: { finding: Finding }) {
  return (
    <Part title="What to ask for">
      {finding.recommendation && <p>{finding.recommendation}</p>}
      {finding.suggested_clause && (
        <div class="suggestion">
          <p>{finding.suggested_clause}</p>
          <CopyButton text={finding.suggested_clause} label="Copy clause" />
        </div>
      )}
    </Part>
  );
}

interface Props {
  finding: Finding;
  /** The list that the card is in. Only the findings list carries the data attributes, so each result has them once. */
  list: Tab;
  hidden?: boolean;
  children?: ComponentChildren;
}

export function FindingCard({ finding, list, hidden, children }: Props) {
  const { review, attention } = useDesk();
  const { id, article, evidence, nearest, reason } = finding;
  const subject = { kind: "finding", id } as const;
  const open = useComputed(() => attention.tab.value === list && attention.isOn(subject)).value;
  const status = review.status(finding);
  const decided = review.decision(id).status;

  const byline = (
    <>
      {id} · {article}
      {decided && (
        <span class="decided">
          <Icon name="pen" /> {decided === finding.status ? "Confirmed by you" : "Changed by you"}
        </span>
      )}
      {!open && status === finding.status && <Shortfall finding={finding} />}
    </>
  );
  const data = list === "findings" && { "data-requirement": id, "data-status": status };

  return (
    <Card
      subject={subject}
      open={open}
      title={finding.title}
      level={list === "findings" ? 4 : 3}
      badge={<StatusBadge status={status} finding={finding} />}
      byline={byline}
      attributes={{ hidden, ...data }}
    >
      <Explained text={finding.summary} />
      {(evidence.length > 0 || nearest) && (
        <Part title={evidence.length > 0 ? "What the text says" : "The closest passage"}>
          <Passages passages={nearest && evidence.length === 0 ? [nearest] : evidence} />
          {reason && <p class="reason">{reason}</p>}
        </Part>
      )}
      <Elements finding={finding} />
      {status !== "met" && <Remedy finding={finding} />}
      <MachineAnswer finding={finding} />
      {open && <DecisionForm finding={finding}>{children}</DecisionForm>}
      <DecisionRecord finding={finding} />
    </Card>
  );
}
