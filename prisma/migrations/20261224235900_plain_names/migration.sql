-- A proposal is the recommendation on screen, and a plan is a goal's cash flows.
ALTER TYPE "ProposalStatus" RENAME TO "ReoptimisationStatus";

ALTER TABLE "Proposal" RENAME TO "Reoptimisation";
ALTER TABLE "Reoptimisation" RENAME CONSTRAINT "Proposal_pkey" TO "Reoptimisation_pkey";
ALTER TABLE "Reoptimisation" RENAME CONSTRAINT "Proposal_firmId_marketVersionId_fkey" TO "Reoptimisation_firmId_marketVersionId_fkey";
ALTER TABLE "Reoptimisation" RENAME CONSTRAINT "Proposal_firmId_sessionId_fkey" TO "Reoptimisation_firmId_sessionId_fkey";
ALTER TABLE "Reoptimisation" RENAME CONSTRAINT "Proposal_firmId_fromId_fkey" TO "Reoptimisation_firmId_fromId_fkey";
ALTER TABLE "Reoptimisation" RENAME CONSTRAINT "Proposal_firmId_toId_fkey" TO "Reoptimisation_firmId_toId_fkey";
ALTER INDEX "Proposal_sessionId_idx" RENAME TO "Reoptimisation_sessionId_idx";
ALTER INDEX "Proposal_fromId_idx" RENAME TO "Reoptimisation_fromId_idx";
ALTER INDEX "Proposal_toId_idx" RENAME TO "Reoptimisation_toId_idx";

ALTER TABLE "SurveyPlan" RENAME TO "QuestionCache";
ALTER TABLE "QuestionCache" RENAME CONSTRAINT "SurveyPlan_pkey" TO "QuestionCache_pkey";
ALTER TABLE "QuestionCache" RENAME CONSTRAINT "SurveyPlan_firmId_scenarioSetId_fkey" TO "QuestionCache_firmId_scenarioSetId_fkey";
