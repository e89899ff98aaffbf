import { BallastError } from "@/lib/errors";
import type {
  AddAssumedMarketInput,
  ChangeAssumptionsInput,
  SavingInput,
} from "@/lib/inputs/assumptions";
import { day, localDay } from "@/lib/locale/formats";
import { isOutdated } from "@/lib/market/assumptions/table";
import type { Assumed } from "@/lib/market/assumptions/worksheet";
import { addMonths, toDay } from "@/lib/market/calendar";
import { outdatedWarning } from "@/lib/presentation/assumed";
import type { Actor } from "@/lib/server/platform/actor";
import { transact } from "@/lib/server/platform/database/transact";
import type { CheckedVersion } from "@/lib/server/platform/solver/operations/markets";
import { compute } from "@/lib/server/platform/solver/pool";
import { getMarket } from "./get-market";
import { insertVersion, reviseMarket, type VersionRef } from "./versions";

/** Next year's tables come out in the autumn. */
const MOST_MONTHS_AHEAD = 4;

async function versionOf(
  { firmId }: Actor,
  { assumptions: worksheet, repair }: SavingInput,
  earlier?: Assumed,
): Promise<CheckedVersion> {
  const { asOf } = worksheet;
  const today = localDay(new Date());
  const isKept = asOf === earlier?.assumptions.asOf;
  if (!isKept && toDay(asOf) > addMonths(toDay(today), MOST_MONTHS_AHEAD)) {
    const message = `The figures are dated ${day(asOf)}, which is still to come. Enter the date on which they were made.`;
    throw new BallastError("invalid_input", message);
  }
  const input = { worksheet, earlier, repair };
  const version = await compute("assumedVersion", input, { firmId, lane: "slow" });
  const warnings = isOutdated(asOf, today) ? [outdatedWarning(asOf)] : [];
  return { ...version, notes: [...version.notes, ...warnings] };
}

export async function addAssumedMarket(
  actor: Actor,
  { name, ...input }: AddAssumedMarketInput,
): Promise<VersionRef> {
  const version = await versionOf(actor, input);
  return transact(async (tx) => {
    const { id } = await tx.market.create({
      data: { firmId: actor.firmId, name, kind: "assumptions" },
    });
    return insertVersion(tx, actor, id, version);
  });
}

/** A new version. Whatever rests on an older one keeps it. */
export async function changeAssumptions(
  actor: Actor,
  { marketId, basedOn, ...input }: ChangeAssumptionsInput,
): Promise<VersionRef> {
  return reviseMarket(actor, { marketId, basedOn }, async () => {
    const { settings, summary } = await getMarket(actor, { marketId });
    const { assumptions } = summary;
    if (!assumptions) {
      const message =
        "This market comes from a history. Add the assumptions as a market of their own.";
      throw new BallastError("invalid_input", message);
    }
    return versionOf(actor, input, { assumptions, settings });
  });
}
