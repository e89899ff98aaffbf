import type { Preferences } from "@/lib/robust/preferences";
import type { TailLimit } from "../constraints";
import type { CompromiseRequest, Terms } from "./types";

export interface Partner extends Pick<Preferences, "axioms" | "answers">, Partial<Terms> {
  name: string;
  /** This partner's capacity for loss. */
  maxTailLoss?: TailLimit;
}

/**
 * One limit that keeps them all: a narrower tail never loses less than a wider one. Where their
 * levels differ, it can be stricter than they are together.
 */
function tightest(limits: TailLimit[]): TailLimit {
  return {
    level: Math.min(...limits.map(({ level }) => level)),
    loss: Math.min(...limits.map(({ loss }) => loss)),
  };
}

/** The goal programme for partners who answered separately about the same money. */
export function householdRequest(
  { amount, market, constraints }: Pick<CompromiseRequest, "amount" | "market" | "constraints">,
  partners: Partner[],
): CompromiseRequest {
  const limits = [constraints, ...partners].flatMap(({ maxTailLoss }) => maxTailLoss ?? []);
  return {
    amount,
    market,
    constraints:
      limits.length > 0 ? { ...constraints, maxTailLoss: tightest(limits) } : constraints,
    criteria: partners.map(({ maxTailLoss, ...partner }) => ({ kind: "robust", ...partner })),
  };
}
