"use server";

import { partnerTermsSchema } from "@/lib/inputs/households";
import { setPartnerTerms } from "@/lib/server/households/partner-terms";
import { advisorAction } from "@/lib/server/http/action";

export const setPartnerTermsAction = advisorAction(partnerTermsSchema, setPartnerTerms);
