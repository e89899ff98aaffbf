import NextForm from "next/form";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Select } from "@/components/ui/field";
import { percent } from "@/lib/locale/formats";
import { LEVELS } from "@/lib/inputs/review";
import { keyOf, type Placed } from "@/lib/presentation/opinions";

interface OpinionFiltersProps {
  sessionId: string;
  level: number;
  others: Placed[];
  against: Placed;
}

export function OpinionFilters({
  sessionId,
  level,
  others,
  against,
}: OpinionFiltersProps): ReactNode {
  return (
    <NextForm action={`/sessions/${sessionId}/opinions`} className="flex flex-wrap items-end gap-3">
      <Select label="Set the recommendation against" name="against" defaultValue={keyOf(against)}>
        {others.map((other) => (
          <option key={keyOf(other)} value={keyOf(other)}>
            {other.name}
          </option>
        ))}
      </Select>
      <Select label="Bad means" name="level" defaultValue={level}>
        {LEVELS.map((each) => (
          <option key={each} value={each}>
            The worst {percent(each, 0)}
          </option>
        ))}
      </Select>
      <Button type="submit" variant="secondary">
        Show
      </Button>
    </NextForm>
  );
}
