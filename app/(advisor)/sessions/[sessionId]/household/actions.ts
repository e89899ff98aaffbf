"use server";

import { partnerTermsSchema } from "@/lib/inputs/households";
import { setPartnerTerms } from "@/lib/server/advice/drafts/partner-terms";
import { advisorAction } from "@/lib/server/web/http/action";

export const setPartnerTermsAction = advisorAction(partnerTermsSchema, setPartnerTerms);
