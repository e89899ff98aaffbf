import type { Responses } from "./recommendation";

type Person = Pick<Responses, "opening" | "askedOn">;

/**
 * Who gave the purpose, the date and the bearable loss. Version 0.2.0 did not store it, and there it
 * was an advisor wherever the choices were borrowed.
 */
export function purposeSource(
  { purposeFrom }: Person["opening"],
  isBorrowed: boolean,
): "client" | "advisor" {
  return purposeFrom ?? (isBorrowed ? "advisor" : "client");
}

export function isEnteredByAdvisor({ opening, askedOn }: Person): boolean {
  return purposeSource(opening, askedOn !== undefined) === "advisor";
}

/** Whose words the limit on a mix's loss is. */
export type LimitSource = "client" | "couple" | "advisor";

export function limitSourceOf(people: Person[]): LimitSource {
  if (people.some(isEnteredByAdvisor)) return "advisor";
  return people.filter(({ opening }) => opening.circumstances).length > 1 ? "couple" : "client";
}
