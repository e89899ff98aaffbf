import { z } from "zod";
import {
  addAssumedMarketSchema,
  changeAssumptionsSchema,
  worksheetSchema,
} from "@/lib/inputs/assumptions";
import { pageOf } from "@/lib/inputs/lists";
import {
  addMarketSchema,
  changeSettingsSchema,
  marketRefSchema,
  newMonthsSchema,
  newVersionSchema,
  previewSettingsSchema,
  renameMarketSchema,
  restoreVersionSchema,
  type MarketRef,
} from "@/lib/inputs/markets";
import { MARKET_KINDS } from "@/lib/market/assumptions/table";
import { worksheetOf } from "@/lib/market/assumptions/worksheet";
import { provenanceSchema } from "@/lib/market/funds/provenance";
import { marketSettingsSchema } from "@/lib/market/settings";
import { listReoptimisations } from "@/lib/server/advice/reoptimisation/list-reoptimisations";
import { reoptimise } from "@/lib/server/advice/reoptimisation/reoptimise";
import { addMarket } from "@/lib/server/markets/add-market";
import { addMonths } from "@/lib/server/markets/add-months";
import { addAssumedMarket, changeAssumptions } from "@/lib/server/markets/assumptions";
import { getMarket } from "@/lib/server/markets/get-market";
import { listMarkets } from "@/lib/server/markets/list-markets";
import { listVersions } from "@/lib/server/markets/list-versions";
import { previewMarketSettings } from "@/lib/server/markets/preview-settings";
import { renameMarket } from "@/lib/server/markets/rename-market";
import { addMarketData, changeMarketSettings, restoreVersion } from "@/lib/server/markets/versions";
import type { Actor } from "@/lib/server/platform/actor";
import { endpoint, uploadEndpoint } from "../endpoint";
import { asPage, pageSchema, pagingSchema } from "../paging";
import { lineShape, timestamp } from "../shapes";
import { modelEndpoints } from "./models";

const named = z.object({
  id: z.uuid(),
  name: z.string(),
  kind: z.enum(MARKET_KINDS),
  builtIn: z.boolean(),
  currency: z.string().nullable().describe("Null until the firm names one."),
});

const summary = named.extend({
  version: z.int(),
  source: z.string(),
  firstDate: z.iso.date().describe("Of its history. Assumptions have one date, which is both."),
  lastDate: z.iso.date(),
  isOutdated: z.boolean().describe("Its assumptions are over a year old."),
});

const market = named
  .extend({
    assets: z.array(z.string()),
    settings: marketSettingsSchema,
    assumptions: worksheetSchema.nullable().describe("Null where its kind is `history`."),
    provenance: provenanceSchema
      .pick({ converted: true, borrowed: true })
      .describe("The assets that were converted, and those that borrow a stand-in's history."),
    versions: z
      .array(z.object({ number: z.int(), source: z.string(), createdAt: timestamp }))
      .describe("Newest first."),
  })
  .meta({ id: "Market" });

const saved = z.object({
  marketId: z.uuid(),
  version: z.int(),
  notes: z
    .array(z.string())
    .describe("How each file was read, what was left out, and any warning."),
  unclassified: z
    .array(z.string())
    .describe(
      "New assets whose names do not tell their class, which count as `other`, or whose returns contradict it, which count as they behave.",
    ),
});

const version = z.object({
  number: z.int(),
  source: z.string(),
  createdAt: timestamp,
  by: z.string().nullable().describe("The advisor's name. Null where Ballast made it."),
  byApi: z.boolean(),
  restored: z.int().nullable().describe("The version that it is a copy of."),
  changes: z.array(z.string()).describe("From the version before, in words."),
});

const preview = z.object({
  expectedReturns: z
    .array(
      z.object({
        asset: z.string(),
        implied: z.number(),
        own: z.number().optional(),
        history: z.number(),
        used: z.number(),
        reference: z.number().describe("The asset's share of the reference mix."),
      }),
    )
    .describe("Mean yearly returns, before fees."),
  mixes: z
    .array(
      z.object({
        client: z.string(),
        lines: z.array(z.object({ asset: z.string(), share: z.number() })),
        level: z.int().describe("The risk level, from 1 to 100."),
        mean: z.number(),
        bad: z.number().describe("The mean return of the worst 5 in 100 years."),
      }),
    )
    .describe("For a cautious, a middling and a bold sample client, over one year."),
});

const proposal = z.object({
  sessionId: z.uuid(),
  before: z.array(lineShape),
  after: z.array(lineShape).nullable(),
  moved: z.number().nullable().describe("The share of the money that would change asset."),
  problem: z.string().nullable(),
  standing: z.enum(["open", "adopted", "outdated"]),
});

async function readMarket(actor: Actor, ref: MarketRef): Promise<object> {
  const detail = await getMarket(actor, ref);
  const { converted = [], borrowed = [] } = detail.summary.provenance ?? {};
  const {
    settings,
    summary: { assumptions },
  } = detail;
  return {
    ...detail,
    assumptions: assumptions ? worksheetOf({ assumptions, settings }) : null,
    provenance: { converted, borrowed },
  };
}

export const marketEndpoints = [
  endpoint(
    {
      route: "GET /markets",
      summary: "List markets, oldest first",
      input: pagingSchema,
      output: pageSchema(summary),
    },
    async (actor, input) => {
      const markets = await listMarkets(actor);
      const { skip, take } = pageOf(input);
      return asPage(input, markets.slice(skip, skip + take), markets.length);
    },
  ),
  uploadEndpoint(
    {
      route: "POST /markets",
      summary: "Add a market from files of prices or returns",
      input: addMarketSchema,
      output: saved,
      status: 201,
    },
    addMarket,
  ),
  endpoint(
    {
      route: "POST /markets/assumptions",
      summary: "Add a market from a table of returns, volatilities and correlations",
      input: addAssumedMarketSchema,
      output: saved,
      status: 201,
    },
    addAssumedMarket,
  ),
  endpoint(
    {
      route: "PUT /markets/{marketId}/assumptions",
      summary: "Make a new version with other assumptions. Known assets keep their fees and bounds",
      input: changeAssumptionsSchema,
      output: saved,
    },
    changeAssumptions,
  ),
  endpoint(
    {
      route: "GET /markets/{marketId}",
      summary: "A market's latest version",
      input: marketRefSchema,
      output: market,
    },
    readMarket,
  ),
  endpoint(
    {
      route: "PUT /markets/{marketId}",
      summary: "Rename a market",
      input: renameMarketSchema,
      output: market,
    },
    async (actor, input) => {
      await renameMarket(actor, input);
      return readMarket(actor, input);
    },
  ),
  uploadEndpoint(
    {
      route: "POST /markets/{marketId}/months",
      summary: "Make a new version by adding later returns to the latest one",
      input: newMonthsSchema.extend(marketRefSchema.shape),
      output: saved,
      status: 201,
    },
    addMonths,
  ),
  uploadEndpoint(
    {
      route: "POST /markets/{marketId}/versions",
      summary: "Make a new version from new files. Without `settings`, known assets keep theirs",
      input: newVersionSchema,
      output: saved,
      status: 201,
    },
    addMarketData,
  ),
  endpoint(
    {
      route: "GET /markets/{marketId}/versions",
      summary: "Who changed what, newest first",
      input: pagingSchema.extend(marketRefSchema.shape),
      output: pageSchema(version),
    },
    async (actor, input) => {
      const { rows, total } = await listVersions(actor, input);
      return asPage(input, rows, total);
    },
  ),
  endpoint(
    {
      route: "POST /markets/{marketId}/restore",
      summary: "Make a new version that is a copy of an earlier one",
      input: restoreVersionSchema,
      output: saved,
      status: 201,
    },
    restoreVersion,
  ),
  endpoint(
    {
      route: "PUT /markets/{marketId}/settings",
      summary: "Make a new version with other settings",
      input: changeSettingsSchema,
      output: saved,
    },
    changeMarketSettings,
  ),
  endpoint(
    {
      route: "POST /markets/{marketId}/preview",
      summary:
        "Expected returns and three sample mixes, on `settings` or the market's own. Stores nothing",
      input: previewSettingsSchema,
      output: preview,
    },
    previewMarketSettings,
  ),
  endpoint(
    {
      route: "POST /markets/{marketId}/proposals",
      summary: "Re-optimise every affected client on the latest version",
      input: marketRefSchema,
      output: z.object({ queued: z.int() }),
      status: 202,
    },
    reoptimise,
  ),
  endpoint(
    {
      route: "GET /markets/{marketId}/proposals",
      summary: "Whose allocation would move, and who could not be re-optimised",
      input: pagingSchema.extend(marketRefSchema.shape),
      output: pageSchema(proposal).extend({
        waiting: z.int().describe("Clients not yet worked out."),
      }),
    },
    async (actor, input) => {
      const { rows, moving, failed, waiting } = await listReoptimisations(actor, input);
      return { ...asPage(input, rows, moving + failed), waiting };
    },
  ),
  ...modelEndpoints,
];
