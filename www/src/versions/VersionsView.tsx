import { Notices } from "../desk/Notices";
import { Quotation } from "../desk/Passages";
import type { Change, Side, Trend } from "../model";
import { showProblem } from "../state/problem";
import type { Review } from "../state/review";
import type { Versions } from "../state/versions";
import { opened } from "../state/view";
import { Icon, type IconName } from "../ui/Icon";
import { Menu, MenuItem } from "../ui/Menu";
import { VerdictBadge } from "../ui/StatusBadge";
import { useArrival } from "../ui/useArrival";
import { place } from "../words";

const TRENDS: { trend: Trend; title: string; icon: IconName; tone: string }[] = [
  { trend: "worse", title: "Worse for the controller", icon: "down", tone: "tone-missing" },
  { trend: "better", title: "Better for the controller", icon: "up", tone: "tone-met" },
  { trend: "changed", title: "Changed, for you to judge", icon: "swap", tone: "tone-partial" },
  { trend: "reworded", title: "Reworded, with the same answer", icon: "pen", tone: "tone-neutral" },
];

function Draft({ label, review }: { label: string; review: Review }) {
  return (
    <div class="draft">
      <p class="part-title">{label}</p>
      <div class="buttons">
        <button type="button" class="link" onClick={() => (opened.value = review)}>
          {review.name}
        </button>
        <VerdictBadge verdict={review.report.verdict} />
      </div>
      <Notices notices={review.report.notices} />
    </div>
  );
}

function DraftSide({ label, side, other }: { label: string; side: Side; other: Side }) {
  // Passages that both drafts share explain nothing, unless they are all there is.
  const differing = side.evidence.filter(({ text }) => other.evidence.every((passage) => passage.text !== text));
  const passages = differing.length > 0 ? differing : side.evidence.slice(0, 1);
  return (
    <div class="part">
      <p>
        <span class="muted">{label}:</span> {side.status && <Icon name={side.status} />} <strong>{side.value}</strong>
        {side.status === "partial" && side.missing.length > 0 && `. Lacks: ${side.missing.join("; ")}`}
      </p>
      {passages.map((passage) => (
        <figure class="passage" key={JSON.stringify(passage.span)}>
          <Quotation passage={passage} />
          <figcaption class="muted">{place(passage)}</figcaption>
        </figure>
      ))}
    </div>
  );
}

function ChangeRow({ change }: { change: Change }) {
  const { kind, id, title, trend, before, after } = change;
  return (
    <article class="card change" data-change={id} data-trend={trend}>
      <h4>
        {title} <span class="muted">{{ requirement: id, flag: "Red flag", key_term: "Key term" }[kind]}</span>
      </h4>
      <DraftSide label="Earlier" side={before} other={after} />
      <DraftSide label="Later" side={after} other={before} />
    </article>
  );
}

export function VersionsView({ versions }: { versions: Versions }) {
  const { drafts, comparison } = versions.state.value;
  const heading = useArrival();
  return (
    <div class="versions">
      <div class="toolbar">
        <div class="verdict">
          <h2 ref={heading} tabIndex={-1}>
            What changed
          </h2>
          <p class="verdict-summary" aria-live="polite">
            {comparison.summary}
          </p>
        </div>
        <div class="toolbar-actions">
          <button type="button" class="button" onClick={() => versions.swap().catch(showProblem)}>
            <Icon name="swap" />
            Swap the drafts
          </button>
          <Menu class="button primary" label="Export">
            <MenuItem title="Changes for Word" hint="To edit and send on" onChoose={() => versions.export("docx")} />
            <MenuItem
              title="Changes as a web page"
              hint="One file that opens anywhere"
              onChoose={() => versions.export("html")}
            />
            <MenuItem title="Changes as JSON" hint="For other software" onChoose={() => versions.export("json")} />
          </Menu>
        </div>
      </div>
      <div class="drafts">
        <Draft label="Earlier draft" review={drafts[0]} />
        <Draft label="Later draft" review={drafts[1]} />
      </div>
      {TRENDS.map(({ trend, title, icon, tone }) => {
        const changes = comparison.changes.filter((change) => change.trend === trend);
        return (
          changes.length > 0 && (
            <section key={trend}>
              <h3 class={`trend ${tone}`}>
                <Icon name={icon} />
                {title} <span class="count">{changes.length}</span>
              </h3>
              <div class="cards">
                {changes.map((change) => (
                  <ChangeRow key={change.kind + change.id} change={change} />
                ))}
              </div>
            </section>
          )
        );
      })}
    </div>
  );
}
