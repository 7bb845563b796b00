// The matrix's columns: what each shows, and what it sorts by.

import type { ComponentChildren } from "preact";
import { isWarning } from "../desk/Notices";
import type { Matrix, PortfolioRow, Status, Verdict } from "../model";
import type { Portfolio } from "../state/portfolio";
import { Icon } from "../ui/Icon";
import { SEVERITY_TONES, toneOf, VerdictBadge } from "../ui/StatusBadge";
import { STATUS_LABELS } from "../words";

export interface Column {
  id: string;
  heading: string;
  /** In full, where the heading is only an id. */
  title?: string;
  class: string;
  /** Rows without a key sort last in either direction. */
  key: (row: PortfolioRow) => number | string | undefined;
  cell: (row: PortfolioRow) => ComponentChildren;
}

const STATUS_RANK: Status[] = ["contradicted", "missing", "partial", "met"];
const VERDICT_RANK: Verdict[] = ["not_compliant", "needs_review", "compliant"];

const statusIn = (row: PortfolioRow, id: string) => row.reviewed_statuses[id] ?? row.statuses[id];
const verdictOf = (row: PortfolioRow) => row.reviewed_verdict ?? row.verdict;

function summaryColumns({ requirements }: Matrix): Column[] {
  const gaps = (row: PortfolioRow) =>
    requirements.filter(({ id, mandatory }) => mandatory && (statusIn(row, id) ?? "met") !== "met").length;
  const verdictCell = (row: PortfolioRow) => {
    const verdict = verdictOf(row);
    return (
      <>
        {verdict && <VerdictBadge verdict={verdict} />}
        {row.reviewed_verdict && <small>After your decisions</small>}
        {row.notices.some(isWarning) && <small>May not be a DPA</small>}
      </>
    );
  };
  return [
    {
      id: "verdict",
      heading: "Verdict",
      class: "verdict-cell",
      key: (row) => VERDICT_RANK.indexOf(verdictOf(row) ?? "compliant"),
      cell: verdictCell,
    },
    {
      id: "gaps",
      heading: "Gaps",
      title: "Mandatory requirements that are not met",
      class: "number",
      key: (row) => -gaps(row),
      cell: gaps,
    },
    {
      id: "flags",
      heading: "Flags",
      title: "Red flags",
      class: "number",
      key: (row) => -row.flags.length,
      cell: (row) => row.flags.length,
    },
  ];
}

function requirementColumn({ id, title, mandatory }: Matrix["requirements"][number]): Column {
  const key = (row: PortfolioRow) => {
    const status = statusIn(row, id);
    return status && STATUS_RANK.indexOf(status);
  };
  const cell = (row: PortfolioRow) => {
    const status = statusIn(row, id);
    if (!status) return null;
    const label = STATUS_LABELS[status] + (row.reviewed_statuses[id] ? ", as you decided" : "");
    return (
      <span class={`dot ${toneOf(status, mandatory)}`} role="img" aria-label={label} title={`${title}: ${label}`}>
        <Icon name={status} />
      </span>
    );
  };
  return { id: `requirement ${id}`, heading: id, title, class: "status", key, cell };
}

function flagColumn({ id, title, severity }: Matrix["flags"][number]): Column {
  const cell = (row: PortfolioRow) =>
    row.flags.includes(id) && (
      <span class={`badge ${SEVERITY_TONES[severity]}`}>
        <Icon name="flag" /> Raised
      </span>
    );
  return { id: `flag ${id}`, heading: title, class: "wordy", key: (row) => (row.flags.includes(id) ? 0 : 1), cell };
}

function termColumn({ id, title }: Matrix["key_terms"][number]): Column {
  return {
    id: `term ${id}`,
    heading: title,
    class: "wordy",
    key: (row) => row.key_terms[id]?.hours ?? row.key_terms[id]?.value,
    cell: (row) => row.key_terms[id]?.value ?? <span class="muted">Not stated</span>,
  };
}

export function columnsOf(matrix: Matrix, set: Portfolio["columns"]["value"]): Column[] {
  const details = {
    mandatory: () => matrix.requirements.filter(({ mandatory }) => mandatory).map(requirementColumn),
    optional: () => matrix.requirements.filter(({ mandatory }) => !mandatory).map(requirementColumn),
    flags: () => matrix.flags.map(flagColumn),
    terms: () => matrix.key_terms.map(termColumn),
  };
  return [...summaryColumns(matrix), ...details[set]()];
}

/** Numbers come before words, and a missing key after both. */
export function compareKeys(a: ReturnType<Column["key"]>, b: ReturnType<Column["key"]>, descending: boolean): number {
  const rank = (key: unknown) => ["number", "string", "undefined"].indexOf(typeof key);
  if (rank(a) !== rank(b)) return rank(a) - rank(b);
  const order = typeof a === "number" ? a - Number(b) : `${a}`.localeCompare(`${b}`, undefined, { numeric: true });
  return descending ? -order : order;
}
