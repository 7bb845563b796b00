import { useComputed, useSignalEffect } from "@preact/signals";
import { useMemo, useRef } from "preact/hooks";
import { useDesk } from "../desk/context";
import { Blocks } from "./Blocks";
import { EvidenceBar } from "./EvidenceBar";
import { runsOf } from "./layout";
import { marksByBlock } from "./marks";

/** How far down the visible part of the pane a passage lands, leaving its lead-in in sight. */
const PASSAGE_POSITION = 0.25;

function scrollToBlock(sheet: HTMLElement, block: number, follow: boolean) {
  const words = sheet.querySelector(`[data-block="${block}"]`);
  const target = words?.querySelector(".current") ?? words;
  if (!target) return;
  if (follow) sheet.scrollIntoView({ block: "nearest" });
  const { top, bottom } = sheet.getBoundingClientRect();
  const [from, to] = [Math.max(top, 0), Math.min(bottom, innerHeight)];
  const landing = from < to ? from + (to - from) * PASSAGE_POSITION : top + (bottom - top) * PASSAGE_POSITION;
  sheet.scrollBy(0, target.getBoundingClientRect().top - landing);
}

/** The agreement, with the passages that the findings rest on. */
export function Agreement() {
  const { review, attention } = useDesk();
  const { blocks } = review.contents.value;
  const sheet = useRef<HTMLElement>(null);
  const runs = useMemo(() => runsOf(blocks), [blocks]);
  const marks = useComputed(() => marksByBlock(review));

  useSignalEffect(() => {
    const passage = attention.passage.value;
    if (!passage) return;
    const frame = requestAnimationFrame(
      () => sheet.current && scrollToBlock(sheet.current, passage.span.block, passage.follow ?? false),
    );
    return () => cancelAnimationFrame(frame);
  });
  useSignalEffect(() => {
    if (!attention.picking.value) return;
    // The keyboard starts at the first paragraph in sight, not at the top of the agreement.
    requestAnimationFrame(() => {
      const top = sheet.current?.getBoundingClientRect().top ?? 0;
      const buttons = [...(sheet.current?.querySelectorAll<HTMLElement>(".pick") ?? [])];
      buttons.find((button) => button.getBoundingClientRect().top >= top)?.focus();
    });
  });

  return (
    <div class="agreement">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling pane must be reachable by keyboard */}
      <section class="sheet" ref={sheet} aria-label="The document" tabIndex={0}>
        <h2 class="visually-hidden">The document</h2>
        {runs.map((run) => (
          <Blocks key={run.start} run={run} blocks={blocks} marks={marks} />
        ))}
      </section>
      <EvidenceBar sheet={sheet} />
    </div>
  );
}
