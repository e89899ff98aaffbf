"use server";

import { addClientSchema, updateClientSchema } from "@/lib/inputs/clients";
import { openSessionSchema } from "@/lib/inputs/sessions";
import { addClient } from "@/lib/server/clients/add-client";
import { updateClient } from "@/lib/server/clients/update-client";
import { advisorAction } from "@/lib/server/http/action";
import { openSession } from "@/lib/server/sessions/open-session";

export const addClientAction = advisorAction(addClientSchema, addClient);
export const updateClientAction = advisorAction(updateClientSchema, updateClient);
export const openSessionAction = advisorAction(openSessionSchema, openSession);
