import type { PortfolioRow, Verdict } from "../model";
import type { Portfolio } from "../state/portfolio";
import { Choice } from "../ui/Choice";
import { Menu, MenuItem } from "../ui/Menu";
import { Legend } from "../ui/StatusBadge";
import { useArrival } from "../ui/useArrival";
import { count, VERDICT_LABELS } from "../words";
import { MatrixTable } from "./MatrixTable";

const COLUMN_SETS: [Portfolio["columns"]["value"], string][] = [
  ["mandatory", "Mandatory"],
  ["optional", "Good practice"],
  ["flags", "Red flags"],
  ["terms", "Key terms"],
];

/** "3 not compliant · 1 compliant · 1 not checked". */
function tally(rows: PortfolioRow[]): string {
  const verdicts: (Verdict | null)[] = ["not_compliant", "needs_review", "compliant", null];
  return verdicts
    .flatMap((verdict) => {
      const number = rows.filter((row) => (row.reviewed_verdict ?? row.verdict) === verdict).length;
      return number > 0 ? `${verdict ? VERDICT_LABELS[verdict] : "Not checked"}: ${number}` : [];
    })
    .join(" · ");
}

function Progress({ portfolio }: { portfolio: Portfolio }) {
  const [done, all] = [portfolio.matrix.value.agreements.length, portfolio.files.length];
  if (done === all) return null;
  const busy = portfolio.job.value !== undefined;
  return (
    <div class="progress">
      <p>
        {busy ? "Checked" : "Stopped after"} {done} of {all}
      </p>
      <progress aria-label="Progress" value={done} max={all} />
      <button type="button" class="button" onClick={() => (busy ? portfolio.stop() : portfolio.run())}>
        {busy ? "Stop" : "Go on"}
      </button>
    </div>
  );
}

export function PortfolioView({ portfolio }: { portfolio: Portfolio }) {
  const rows = portfolio.matrix.value.agreements;
  const heading = useArrival();
  const columns = portfolio.columns.value;
  return (
    <div class="portfolio">
      <div class="toolbar">
        <div class="verdict">
          <h2 ref={heading} tabIndex={-1}>
            {count(portfolio.files.length, "agreement")}
          </h2>
          <p role="status" aria-busy={portfolio.job.value !== undefined}>
            {tally(rows)}
          </p>
        </div>
        <div class="toolbar-actions">
          {rows.length > 0 && (
            <Menu class="button primary" label="Export">
              <MenuItem
                title="Portfolio for Excel"
                hint="Requirements, red flags and key terms"
                onChoose={() => portfolio.export("xlsx")}
              />
              <MenuItem title="Portfolio as CSV" hint="For any spreadsheet" onChoose={() => portfolio.export("csv")} />
              <MenuItem title="Portfolio as JSON" hint="For other software" onChoose={() => portfolio.export("json")} />
            </Menu>
          )}
        </div>
      </div>
      <Progress portfolio={portfolio} />
      <div class="buttons spread">
        <Choice
          legend="Columns"
          options={COLUMN_SETS}
          value={columns}
          onChoose={(set) => (portfolio.columns.value = set)}
        />
        {(columns === "mandatory" || columns === "optional") && <Legend />}
      </div>
      <MatrixTable portfolio={portfolio} />
      <p class="hint">Choose a heading to sort by it, or an agreement to open its report.</p>
    </div>
  );
}
