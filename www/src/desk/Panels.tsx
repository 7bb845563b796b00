import type { ComponentChildren } from "preact";
import type { Tab } from "../state/attention";
import { arrowKeys } from "../ui/arrowKeys";
import { useDesk } from "./context";
import { Findings } from "./Findings";
import { Flags } from "./Flags";
import { KeyTerms } from "./KeyTerms";
import { Queue } from "./Queue";

export function Panels() {
  const { review, attention } = useDesk();
  const { flags, key_terms } = review.report;
  const current = attention.tab.value;
  const panels: { tab: Tab; title: string; count?: number; content: ComponentChildren }[] = [
    { tab: "findings", title: "Findings", content: <Findings /> },
    {
      tab: "queue",
      title: "Doubtful",
      count: review.overview.value.queue.length,
      content: current === "queue" && <Queue />,
    },
    { tab: "flags", title: "Red flags", count: flags.length, content: <Flags /> },
  ];
  if (key_terms.length > 0) panels.push({ tab: "terms", title: "Key terms", content: <KeyTerms /> });

  return (
    <div class="panels">
      <div class="tabs" role="tablist" aria-label="Results" onKeyDown={arrowKeys}>
        {panels.map(({ tab, title, count }) => (
          <button
            key={tab}
            type="button"
            role="tab"
            id={`tab-${tab}`}
            aria-controls={`panel-${tab}`}
            aria-selected={tab === current}
            tabIndex={tab === current ? 0 : -1}
            onClick={() => attention.showTab(tab)}
          >
            {title} {count ? <span class="count">{count}</span> : null}
          </button>
        ))}
      </div>
      {panels.map(({ tab, title, content }) => (
        <div key={tab} role="tabpanel" id={`panel-${tab}`} aria-labelledby={`tab-${tab}`} hidden={tab !== current}>
          <h2 class="panel-title">{title}</h2>
          {content}
        </div>
      ))}
    </div>
  );
}
