import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Icon } from "./Icon";

interface Props {
  label: ComponentChildren;
  class: string;
  children: ComponentChildren;
}

/** A button that unfolds a list of actions. Acting, Escape or going elsewhere folds it again. */
export function Menu({ label, children, ...rest }: Props) {
  const [open, setOpen] = useState(false);
  const menu = useRef<HTMLDivElement>(null);
  const opener = useRef<HTMLButtonElement>(null);

  useEffect(() => {
    if (!open) return;
    const listeners = new AbortController();
    const listen = <Type extends keyof DocumentEventMap>(type: Type, act: (event: DocumentEventMap[Type]) => void) =>
      document.addEventListener(type, act, { signal: listeners.signal });
    const inside = ({ target }: Event) => target instanceof Node && menu.current?.contains(target);
    const close = () => {
      setOpen(false);
      opener.current?.focus();
    };
    listen("pointerdown", (event) => inside(event) || setOpen(false));
    listen("focusin", (event) => inside(event) || setOpen(false));
    listen("keydown", (event) => event.key === "Escape" && close());
    listen("click", ({ target }) => target instanceof Element && target.closest(".menu-list button") && close());
    return () => listeners.abort();
  }, [open]);

  return (
    <div class="menu" ref={menu}>
      <button type="button" class={rest.class} ref={opener} aria-expanded={open} onClick={() => setOpen(!open)}>
        {label}
        <Icon name="chevron" />
      </button>
      {open && <div class="menu-list">{children}</div>}
    </div>
  );
}

export function MenuItem(props: { title: string; hint: string; current?: boolean; onChoose: () => void }) {
  return (
    <button type="button" class="menu-item" aria-current={props.current || undefined} onClick={props.onChoose}>
      <strong>{props.title}</strong> <span>{props.hint}</span>
      {props.current && <Icon name="met" />}
    </button>
  );
}
