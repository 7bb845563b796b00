import { useMemo } from "preact/hooks";
import { Agreement } from "../agreement/Agreement";
import { Attention } from "../state/attention";
import type { Review } from "../state/review";
import { DeskContext } from "./context";
import { Glance } from "./Glance";
import { isWarning, Notices } from "./Notices";
import { Panels } from "./Panels";
import { Provenance } from "./Provenance";
import { Toolbar } from "./Toolbar";
import { Verdict } from "./Verdict";

/** `live` means that the user is editing the text, so the focus must stay there. */
export function Desk({ review, live }: { review: Review; live: boolean }) {
  const desk = useMemo(() => ({ review, attention: new Attention(review) }), [review]);
  const whole = review.overview.value.scope === "agreement";
  const { notices } = review.report;
  return (
    <DeskContext.Provider value={desk}>
      <div class="desk" key={review.source.key}>
        <Toolbar />
        <Notices notices={notices.filter(isWarning)} />
        <div class={whole ? "summary" : "summary alone"}>
          <Verdict takeFocus={!live} />
          {whole && <Glance />}
        </div>
        <Notices notices={notices.filter((notice) => !isWarning(notice))} />
        <div class="panes">
          <Panels />
          <Agreement />
        </div>
        <Provenance />
      </div>
    </DeskContext.Provider>
  );
}
