import { localDay } from "@/lib/locale/formats";

/** The firm's date, held as a date column is: at midnight in UTC. */
export function today(): Date {
  return new Date(localDay(new Date()));
}
