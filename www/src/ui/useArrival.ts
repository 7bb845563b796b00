import { useLayoutEffect, useRef } from "preact/hooks";

/** For the heading of a new result: it takes the focus, so that keyboards and screen readers start there. */
export function useArrival(takeFocus = true) {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    if (!takeFocus) return;
    heading.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, []);
  return heading;
}
