import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Attention } from "../state/attention";
import type { Review } from "../state/review";

export const DeskContext = createContext<{ review: Review; attention: Attention } | undefined>(undefined);

export function useDesk() {
  const desk = useContext(DeskContext);
  if (!desk) throw new Error("This component belongs inside a Desk.");
  return desk;
}
