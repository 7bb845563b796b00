const STEPS: Record<string, number> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

/** Moves the focus among the buttons of a toolbar or tab list, which is then a single stop for the Tab key. */
export function arrowKeys(event: KeyboardEvent & { currentTarget: HTMLElement }) {
  const buttons = [...event.currentTarget.querySelectorAll("button")];
  const step = STEPS[event.key];
  const stepped = step && (buttons.indexOf(event.target as HTMLButtonElement) + step) % buttons.length;
  const index = event.key === "Home" ? 0 : event.key === "End" ? -1 : stepped;
  if (index === undefined) return;
  event.preventDefault();
  buttons.at(index)?.focus();
}
