import { useRef } from "preact/hooks";
import { useDesk } from "./context";

/**
 * A list's order as it was when the open card was opened. A decision moves a card to another group or off the queue,
 * and it must not leave while the reviewer is still writing on it.
 */
export function useSettled<Value>(value: Value): Value {
  const { review, attention } = useDesk();
  const [subject, contents] = [attention.subject.value, review.contents.value];
  const settled = useRef({ value, subject, contents });
  if (!subject || subject !== settled.current.subject || contents !== settled.current.contents) {
    settled.current = { value, subject, contents };
  }
  return settled.current.value;
}
