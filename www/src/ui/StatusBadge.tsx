import type { Finding, Severity, Status, Verdict } from "../model";
import { STATUS_LABELS, STATUSES, VERDICT_LABELS } from "../words";
import { Icon } from "./Icon";

/** The status whose sign and colour a verdict borrows. */
export const VERDICT_STATUS: Record<Verdict, Status> = {
  compliant: "met",
  needs_review: "partial",
  not_compliant: "missing",
};

export const SEVERITY_TONES: Record<Severity, string> = {
  high: "tone-missing",
  medium: "tone-partial",
  caution: "tone-neutral",
};

/** The class that colours a status. A gap that is not mandatory is grey, so that it does not read as an alarm. */
export const toneOf = (status: Status, mandatory: boolean) =>
  mandatory || status === "met" ? `tone-${status}` : "tone-neutral";

export function StatusBadge({ status, finding }: { status: Status; finding: Finding }) {
  const owedAnyway = status === "missing" && finding.basis === "own_duty" && !finding.mandatory;
  return (
    <span class={`badge ${toneOf(status, finding.mandatory)}`}>
      <Icon name={status} />
      {owedAnyway ? "Not stated" : STATUS_LABELS[status]}
    </span>
  );
}

export function VerdictBadge({ verdict }: { verdict: Verdict }) {
  return (
    <span class={`badge tone-${VERDICT_STATUS[verdict]}`}>
      <Icon name={VERDICT_STATUS[verdict]} />
      {VERDICT_LABELS[verdict]}
    </span>
  );
}

/** What the four signs mean, or else the given text in its place. */
export function Legend({ children }: { children?: string }) {
  const entry = (status: Status) => (
    <span key={status}>
      <Icon name={status} /> {STATUS_LABELS[status]}
    </span>
  );
  return (
    <p class="legend" aria-hidden="true">
      {children ? <span class="clipped">{children}</span> : STATUSES.map(entry)}
    </p>
  );
}
