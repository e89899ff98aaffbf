"use server";

import { approvalSchema, nextReviewSchema } from "@/lib/inputs/review";
import { approve } from "@/lib/server/advice/review/approve";
import { setNextReview } from "@/lib/server/advice/review/next-review";
import { advisorAction } from "@/lib/server/web/http/action";

export const approveAction = advisorAction(approvalSchema, approve);
export const setNextReviewAction = advisorAction(nextReviewSchema, setNextReview);
