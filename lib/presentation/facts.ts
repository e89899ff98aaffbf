import { KNOWLEDGE, type Fact, type Topic } from "@/lib/advice/facts";
import { day, money } from "@/lib/locale/formats";

export const FACT_LABELS: Record<Topic, string> = {
  income: "Income a year, before tax",
  assets: "Other assets",
  debts: "Debts",
  knowsStocks: "Knowledge of stock funds",
  knowsBonds: "Knowledge of bond funds",
  knowsOthers: "Knowledge of real estate and commodity funds",
  restrictions: "Restrictions",
  notes: "Notes",
};

export function describeFact({ topic, value, currency }: Fact): string {
  if (value === null) return "Cleared";
  if (typeof value === "number") return currency ? money(value, currency) : String(value);
  const labels: Record<string, string> = KNOWLEDGE;
  return topic.startsWith("knows") ? labels[value] : value;
}

export function describeGiver({ givenBy, giverName, givenAt }: Fact): string {
  const how = { client: "Given by", advisor: "Entered by", api: "Imported by" }[givenBy];
  return `${how} ${giverName} on ${day(new Date(givenAt))}`;
}
