import { generateMembers } from "@/lib/elicitation/members";
import { Panel } from "@/lib/elicitation/panel";
import type { SurveyModel } from "./model";

const panels = new Map<string, Panel>();

/** The convex, law-invariant risk measures that a client may have, all equally likely at first. */
export function priorPanel({ panelSize }: SurveyModel, scaleInvariant: boolean): Panel {
  const key = `${panelSize}/${scaleInvariant}`;
  const panel = panels.get(key) ?? new Panel(generateMembers(scaleInvariant, panelSize));
  panels.set(key, panel);
  return panel;
}
