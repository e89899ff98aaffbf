import { z } from "zod";
import { factSchema } from "@/lib/advice/facts";
import {
  addClientSchema,
  clientRefSchema,
  updateClientSchema,
  type ClientRef,
} from "@/lib/inputs/clients";
import { saveFactsSchema } from "@/lib/inputs/facts";
import { line } from "@/lib/inputs/fields";
import { householdSchema } from "@/lib/inputs/households";
import { exportRecord } from "@/lib/server/book/export-record";
import { addClient } from "@/lib/server/clients/add-client";
import { addHousehold } from "@/lib/server/clients/add-household";
import { getFacts, saveFacts } from "@/lib/server/clients/facts";
import { getClient } from "@/lib/server/clients/get-client";
import { listClients } from "@/lib/server/clients/list-clients";
import { updateClient } from "@/lib/server/clients/update-client";
import type { Actor } from "@/lib/server/platform/actor";
import { endpoint } from "../endpoint";
import { asPage, pageSchema, pagingSchema } from "../paging";
import { timestamp } from "../shapes";

const client = z
  .object({
    id: z.uuid(),
    name: z.string(),
    email: z.string().nullable(),
    advisorId: z.uuid(),
    isSample: z.boolean(),
    isHousehold: z.boolean(),
    householdId: z.uuid().nullable(),
    consentedAt: timestamp.nullable().describe("Set for a prospect from a self-service link."),
    nextReviewOn: timestamp
      .transform((time) => time.slice(0, 10))
      .pipe(z.iso.date())
      .nullable(),
    createdAt: timestamp,
  })
  .meta({ id: "Client" });

const factFind = z
  .object({
    version: z.int(),
    facts: z.array(factSchema).describe("What stands today."),
    history: z
      .array(factSchema)
      .describe("Every entry, newest first. A null value cleared its topic."),
  })
  .meta({ id: "FactFind" });

async function read(actor: Actor, ref: ClientRef): Promise<object> {
  return (await getClient(actor, ref)).client;
}

export const clientEndpoints = [
  endpoint(
    {
      route: "GET /clients",
      summary: "List clients by name. `q` searches names and emails",
      input: pagingSchema.extend({ q: line("a search").optional() }),
      output: pageSchema(client),
    },
    async (actor, input) => {
      const { clients, total } = await listClients(actor, input);
      return asPage(input, clients, total);
    },
  ),
  endpoint(
    {
      route: "POST /clients",
      summary: "Add a client",
      input: addClientSchema,
      output: client,
      status: 201,
    },
    async (actor, input) => read(actor, await addClient(actor, input)),
  ),
  endpoint(
    {
      route: "POST /households",
      summary: "Add a household. It is a client, and so is each of its two partners",
      input: householdSchema,
      output: client,
      status: 201,
    },
    async (actor, input) => read(actor, await addHousehold(actor, input)),
  ),
  endpoint(
    {
      route: "GET /clients/{clientId}",
      summary: "One client",
      input: clientRefSchema,
      output: client,
    },
    read,
  ),
  endpoint(
    {
      route: "PUT /clients/{clientId}",
      summary: "Replace a client's name and email",
      input: updateClientSchema,
      output: client,
    },
    async (actor, input) => {
      await updateClient(actor, input);
      return read(actor, input);
    },
  ),
  endpoint(
    {
      route: "GET /clients/{clientId}/facts",
      summary: "A person's fact-find, with who gave each fact and when",
      input: clientRefSchema,
      output: factFind,
    },
    getFacts,
  ),
  endpoint(
    {
      route: "PUT /clients/{clientId}/facts",
      summary: "Record facts. A topic that is left out stays as it was, and null clears it",
      input: saveFactsSchema,
      output: factFind,
    },
    saveFacts,
  ),
  endpoint(
    {
      route: "GET /clients/{clientId}/record",
      summary: "Export all that is stored about a client",
      input: clientRefSchema,
      output: "application/json",
    },
    exportRecord,
  ),
];
