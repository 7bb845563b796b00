import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Subject } from "../state/attention";
import { useDesk } from "./context";

interface Props {
  subject: Subject;
  open: boolean;
  title: string;
  badge: ComponentChildren;
  byline: ComponentChildren;
  level: 3 | 4;
  attributes: Record<string, string | boolean | undefined>;
  children: ComponentChildren;
}

/** Where the clicked card was on screen. Closing the card above it must not pull it from under the pointer. */
let clickedAt: number | undefined;

/** A row that unfolds. Its body is always in the page, so that printing shows it. */
export function Card({ subject, open, title, badge, byline, level, attributes, children }: Props) {
  const { attention } = useDesk();
  const card = useRef<HTMLElement>(null);
  const button = useRef<HTMLButtonElement>(null);
  const opening = open ? attention.subject.value : undefined;

  useLayoutEffect(() => {
    if (!opening) return;
    const top = clickedAt;
    clickedAt = undefined;
    // Other cards fold in the same pass, so the layout is final only afterwards.
    queueMicrotask(() => {
      if (!card.current) return;
      if (top !== undefined) scrollBy(0, card.current.getBoundingClientRect().top - top);
      if (top === undefined && !opening.reveal) return;
      button.current?.focus({ preventScroll: true });
      card.current.scrollIntoView({ block: "nearest" });
    });
  }, [opening]);

  const toggle = () => {
    clickedAt = open ? undefined : card.current?.getBoundingClientRect().top;
    attention.toggle(subject);
  };
  const Heading = `h${level}` as const;

  return (
    <article ref={card} class={open ? "card open" : "card"} {...attributes}>
      <div class="card-head">
        <Heading>
          <button ref={button} type="button" aria-expanded={open} onClick={toggle}>
            {title}
          </button>
        </Heading>
        {badge}
        <p class="byline">{byline}</p>
      </div>
      <div class="card-body" hidden={!open}>
        {children}
      </div>
    </article>
  );
}

export function Part({ title, children }: { title: string; children: ComponentChildren }) {
  return (
    <div class="part">
      <p class="part-title">{title}</p>
      {children}
    </div>
  );
}
