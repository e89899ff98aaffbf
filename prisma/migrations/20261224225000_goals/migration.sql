-- What was called an account is a goal: one sum of money that is advised as a whole.
ALTER TABLE "Account" RENAME TO "Goal";
ALTER TABLE "Goal" RENAME CONSTRAINT "Account_pkey" TO "Goal_pkey";
ALTER TABLE "Goal" RENAME CONSTRAINT "Account_clientId_fkey" TO "Goal_clientId_fkey";
ALTER INDEX "Account_clientId_name_key" RENAME TO "Goal_clientId_name_key";

ALTER TABLE "Session" RENAME COLUMN "accountId" TO "goalId";
ALTER TABLE "Session" RENAME CONSTRAINT "Session_accountId_fkey" TO "Session_goalId_fkey";
ALTER INDEX "Session_accountId_idx" RENAME TO "Session_goalId_idx";

ALTER TABLE "Holding" RENAME COLUMN "accountId" TO "goalId";
ALTER TABLE "Holding" RENAME CONSTRAINT "Holding_accountId_fkey" TO "Holding_goalId_fkey";
ALTER INDEX "Holding_accountId_idx" RENAME TO "Holding_goalId_idx";

ALTER TABLE "Plan" RENAME COLUMN "accountId" TO "goalId";
ALTER TABLE "Plan" RENAME CONSTRAINT "Plan_accountId_fkey" TO "Plan_goalId_fkey";
