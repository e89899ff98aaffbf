"use server";

import { apiKeyRefSchema, apiKeySchema } from "@/lib/inputs/records";
import { createApiKey, revokeApiKey } from "@/lib/server/firm/identity/api-keys";
import { advisorAction } from "@/lib/server/web/http/action";

export const createApiKeyAction = advisorAction(apiKeySchema, createApiKey);
export const revokeApiKeyAction = advisorAction(apiKeyRefSchema, revokeApiKey);
