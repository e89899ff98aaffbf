-- A goal points to its approved mix, its draft and its survey. Its accounts hold dated holdings.

ALTER TABLE "Goal" ADD COLUMN "amount" DOUBLE PRECISION,
ADD COLUMN "currency" TEXT,
ADD COLUMN "horizonMonths" INTEGER,
ADD COLUMN "marketId" TEXT,
ADD COLUMN "approvalId" TEXT,
ADD COLUMN "approvedSessionId" TEXT,
ADD COLUMN "draftSessionId" TEXT,
ADD COLUMN "surveySessionId" TEXT,
ADD COLUMN "planVersion" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN "holdingsVersion" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN "figuresDueAt" TIMESTAMPTZ(3),
ADD CONSTRAINT "Goal_approval_has_session" CHECK (("approvalId" IS NULL) = ("approvedSessionId" IS NULL));

ALTER TABLE "Session" ADD COLUMN "keeps" JSONB NOT NULL DEFAULT '[]';

ALTER TABLE "Approval" ADD COLUMN "adjustments" JSONB,
ADD COLUMN "planVersion" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN "holdingsVersion" INTEGER NOT NULL DEFAULT 0;

-- What was kept was a share of a position, which shrank as the position was sold down. The sum that
-- the advisor meant is in the recommendation.
UPDATE "Session" s SET "keeps" = (
  SELECT coalesce(jsonb_agg(jsonb_build_object('symbol', h."symbol", 'amount',
    CASE WHEN h."keptShare" < 1 THEN coalesce(
      (SELECT k -> 'amount' FROM "Recommendation" r, jsonb_array_elements(r."kept") k
       WHERE r."id" = s."recommendationId" AND upper(k ->> 'symbol') = upper(h."symbol") LIMIT 1),
      to_jsonb(round(h."value" * h."keptShare"))) END)), '[]')
  FROM "Holding" h WHERE h."goalId" = s."goalId" AND h."currency" = s."currency" AND h."keptShare" > 0)
WHERE s."jointSessionId" IS NULL AND s."goalId" IN (SELECT "goalId" FROM "Holding" WHERE "keptShare" > 0);

-- An approval did not record its bounds. They are its session's, unless the first were set after it.
ALTER TABLE "Approval" DISABLE TRIGGER never_changes;
UPDATE "Approval" a SET "adjustments" = jsonb_build_object(
  'bounds', CASE WHEN s."recommendationId" <> r."id" AND s."basis" = 'survey' AND NOT EXISTS (
      SELECT FROM "Recommendation" e
      WHERE e."sessionId" = s."id" AND e."origin" = 'new_bounds' AND e."createdAt" <= r."createdAt")
    THEN '[]' ELSE s."bounds" END,
  'partnerTerms', s."partnerTerms",
  'keeps', (
    SELECT coalesce(jsonb_agg(jsonb_build_object('symbol', k -> 'symbol', 'amount',
      CASE WHEN NOT s."keeps" @> jsonb_build_array(jsonb_build_object('symbol', k -> 'symbol', 'amount', NULL))
        THEN k -> 'amount' END)), '[]')
    FROM jsonb_array_elements(r."kept") k))
FROM "Session" s, "Recommendation" r WHERE s."id" = a."sessionId" AND r."id" = a."recommendationId";
ALTER TABLE "Approval" ENABLE TRIGGER never_changes;
ALTER TABLE "Approval" ALTER COLUMN "adjustments" SET NOT NULL;

-- The approved mix is the last approval of a session that is still open.
UPDATE "Goal" g SET "approvalId" = last."id", "approvedSessionId" = last."sessionId"
FROM (
  SELECT DISTINCT ON (s."goalId") s."goalId", a."id", a."sessionId"
  FROM "Approval" a JOIN "Session" s ON s."id" = a."sessionId" WHERE s."status" <> 'closed'
  ORDER BY s."goalId", a."createdAt" DESC, s."id" DESC) last
WHERE g."id" = last."goalId";

-- The draft is the newest mix that awaits review, unless the approval has overtaken it.
UPDATE "Goal" g SET "draftSessionId" = (
  SELECT s."id" FROM "Session" s JOIN "Recommendation" r ON r."id" = s."recommendationId"
  LEFT JOIN "Approval" standing ON standing."id" = g."approvalId"
  WHERE s."goalId" = g."id" AND s."status" <> 'closed'
    AND NOT EXISTS (SELECT FROM "Approval" a WHERE a."recommendationId" = r."id")
    AND (standing."id" IS NULL OR s."id" = standing."sessionId"
      OR s."createdAt" > (SELECT "createdAt" FROM "Session" WHERE "id" = standing."sessionId")
      OR r."createdAt" > standing."createdAt")
  ORDER BY r."createdAt" DESC, s."id" DESC LIMIT 1);

UPDATE "Goal" g SET "surveySessionId" = (
  SELECT s."id" FROM "Session" s
  WHERE s."goalId" = g."id" AND s."status" IN ('invited', 'answering', 'answered') AND s."jointSessionId" IS NULL
    AND s."recommendationId" IS NULL AND NOT EXISTS (
      SELECT FROM "Session" later
      WHERE later."id" IN (g."approvedSessionId", g."draftSessionId") AND later."createdAt" > s."createdAt")
  ORDER BY s."createdAt" DESC, s."id" DESC LIMIT 1);

-- An approved session that is not the draft stands as it was approved.
UPDATE "Session" s SET "recommendationId" = r."id", "scenarioSetId" = r."scenarioSetId",
  "bounds" = a."adjustments" -> 'bounds', "keeps" = a."adjustments" -> 'keeps',
  "status" = CASE WHEN s."status" = 'awaiting_review' THEN 'approved' ELSE s."status" END
FROM "Goal" g, "Approval" a, "Recommendation" r
WHERE g."approvedSessionId" = s."id" AND g."draftSessionId" IS DISTINCT FROM s."id"
  AND a."id" = g."approvalId" AND r."id" = a."recommendationId";

UPDATE "Goal" g SET "amount" = s."amount", "currency" = s."currency",
  "horizonMonths" = s."horizonMonths", "marketId" = v."marketId", "figuresDueAt" = s."createdAt"
FROM "Session" s JOIN "ScenarioSet" c ON c."id" = s."scenarioSetId"
JOIN "MarketVersion" v ON v."id" = c."marketVersionId"
WHERE s."id" = coalesce(g."approvedSessionId", g."draftSessionId", g."surveySessionId");

-- The audit trail tells when plans and holdings last changed, and so which reports they have outdated.
CREATE TEMPORARY TABLE changed ON COMMIT DROP AS
SELECT s."goalId", e."action" = 'holdings.recorded' AS "isHoldings", max(e."createdAt") AS "at"
FROM "AuditEvent" e JOIN "Session" s ON s."id" = e."sessionId"
WHERE e."action" IN ('holdings.recorded', 'plan.saved', 'plan.removed') AND s."jointSessionId" IS NULL
GROUP BY 1, 2;

UPDATE "Goal" g SET "planVersion" = 1 FROM changed c, "Approval" a
WHERE c."goalId" = g."id" AND NOT c."isHoldings" AND a."id" = g."approvalId" AND c."at" > a."createdAt";
UPDATE "Goal" g SET "holdingsVersion" = 1 FROM changed c, "Approval" a
WHERE c."goalId" = g."id" AND c."isHoldings" AND a."id" = g."approvalId" AND c."at" > a."createdAt";

CREATE TYPE "AccountType" AS ENUM ('taxable', 'taxDeferred', 'taxFree');

CREATE TABLE "Account" (
    "id" TEXT NOT NULL,
    "firmId" TEXT NOT NULL,
    "goalId" TEXT NOT NULL,
    "name" TEXT,
    "number" TEXT,
    "type" "AccountType",
    "ownerId" TEXT,
    "version" INTEGER NOT NULL DEFAULT 0,
    "holdingsVersion" INTEGER NOT NULL DEFAULT 0,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Account_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Valuation" (
    "id" TEXT NOT NULL,
    "firmId" TEXT NOT NULL,
    "accountId" TEXT NOT NULL,
    "currency" TEXT NOT NULL,
    "asOf" DATE NOT NULL,
    "value" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "Valuation_pkey" PRIMARY KEY ("id")
);

-- Each takes the id of a row that it comes from, since only Postgres 18 can make a UUIDv7.
INSERT INTO "Account" ("id", "firmId", "goalId", "createdAt")
SELECT "id", "firmId", "id", "createdAt" FROM "Goal";

INSERT INTO "Valuation" ("id", "firmId", "accountId", "currency", "asOf", "value")
SELECT min(h."id"), g."firmId", g."id", h."currency",
  (coalesce(c."at", g."createdAt") AT TIME ZONE
    CASE WHEN f."timeZone" IN (SELECT "name" FROM pg_timezone_names) THEN f."timeZone" ELSE 'UTC' END)::date,
  sum(h."value")
FROM "Holding" h JOIN "Goal" g ON g."id" = h."goalId" JOIN "Firm" f ON f."id" = g."firmId"
LEFT JOIN changed c ON c."goalId" = g."id" AND c."isHoldings"
GROUP BY g."id", h."currency", c."at", f."timeZone";

ALTER TABLE "Holding" ADD COLUMN "valuationId" TEXT;
UPDATE "Holding" h SET "valuationId" = v."id" FROM "Valuation" v
WHERE v."accountId" = h."goalId" AND v."currency" = h."currency";
ALTER TABLE "Holding" ALTER COLUMN "valuationId" SET NOT NULL,
DROP COLUMN "clientId", DROP COLUMN "goalId", DROP COLUMN "currency", DROP COLUMN "keptShare";

CREATE TABLE "Figures" (
    "sessionId" TEXT NOT NULL,
    "firmId" TEXT NOT NULL,
    "goalId" TEXT NOT NULL,
    "recommendationId" TEXT NOT NULL,
    "riskLevel" INTEGER,
    "heldLevel" INTEGER,
    "mismatch" INTEGER,
    "isHeldAssumed" BOOLEAN NOT NULL,
    "drift" DOUBLE PRECISION,
    "chance" DOUBLE PRECISION,
    "isEnough" BOOLEAN,
    "planVersion" INTEGER NOT NULL,

    CONSTRAINT "Figures_pkey" PRIMARY KEY ("sessionId")
);

-- These serve until a job has refreshed each goal, which it does after the start.
INSERT INTO "Figures"
SELECT s."id", s."firmId", s."goalId", s."recommendationId", s."riskLevel", s."heldLevel", s."mismatch",
  s."isHeldAssumed", s."drift", s."chance", s."isEnough", g."planVersion"
FROM "Session" s JOIN "Goal" g ON g."id" = s."goalId"
WHERE s."status" <> 'closed' AND s."riskLevel" IS NOT NULL AND s."recommendationId" IS NOT NULL
  AND NOT coalesce(s."id" = g."approvedSessionId" AND s."id" = g."draftSessionId", false);

ALTER TABLE "Session" DROP COLUMN "isCurrent", DROP COLUMN "isInBook", DROP COLUMN "drift",
DROP COLUMN "riskLevel", DROP COLUMN "heldLevel", DROP COLUMN "mismatch", DROP COLUMN "isHeldAssumed",
DROP COLUMN "chance", DROP COLUMN "isEnough", DROP COLUMN "figuresDueAt";

CREATE INDEX "Account_goalId_idx" ON "Account"("goalId");
CREATE INDEX "Account_ownerId_idx" ON "Account"("ownerId");
CREATE INDEX "Account_firmId_number_idx" ON "Account"("firmId", "number");
CREATE INDEX "Figures_goalId_idx" ON "Figures"("goalId");
CREATE UNIQUE INDEX "Goal_approvalId_key" ON "Goal"("approvalId");
CREATE UNIQUE INDEX "Goal_approvedSessionId_key" ON "Goal"("approvedSessionId");
CREATE UNIQUE INDEX "Goal_draftSessionId_key" ON "Goal"("draftSessionId");
CREATE UNIQUE INDEX "Goal_surveySessionId_key" ON "Goal"("surveySessionId");
CREATE INDEX "Goal_figuresDueAt_idx" ON "Goal"("figuresDueAt");
CREATE INDEX "Holding_valuationId_idx" ON "Holding"("valuationId");
CREATE UNIQUE INDEX "Valuation_accountId_currency_asOf_key" ON "Valuation"("accountId", "currency", "asOf");
ALTER TABLE "Account" ADD CONSTRAINT "Account_goalId_fkey" FOREIGN KEY ("goalId") REFERENCES "Goal"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Account" ADD CONSTRAINT "Account_ownerId_fkey" FOREIGN KEY ("ownerId") REFERENCES "Client"("id") ON DELETE NO ACTION ON UPDATE CASCADE;
ALTER TABLE "Valuation" ADD CONSTRAINT "Valuation_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "Account"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Holding" ADD CONSTRAINT "Holding_valuationId_fkey" FOREIGN KEY ("valuationId") REFERENCES "Valuation"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Goal" ADD CONSTRAINT "Goal_marketId_fkey" FOREIGN KEY ("marketId") REFERENCES "Market"("id") ON DELETE NO ACTION ON UPDATE CASCADE;
ALTER TABLE "Goal" ADD CONSTRAINT "Goal_approvalId_fkey" FOREIGN KEY ("approvalId") REFERENCES "Approval"("id") ON DELETE NO ACTION ON UPDATE CASCADE;
ALTER TABLE "Goal" ADD CONSTRAINT "Goal_approvedSessionId_fkey" FOREIGN KEY ("approvedSessionId") REFERENCES "Session"("id") ON DELETE NO ACTION ON UPDATE CASCADE;
ALTER TABLE "Goal" ADD CONSTRAINT "Goal_draftSessionId_fkey" FOREIGN KEY ("draftSessionId") REFERENCES "Session"("id") ON DELETE NO ACTION ON UPDATE CASCADE;
ALTER TABLE "Goal" ADD CONSTRAINT "Goal_surveySessionId_fkey" FOREIGN KEY ("surveySessionId") REFERENCES "Session"("id") ON DELETE NO ACTION ON UPDATE CASCADE;
ALTER TABLE "Figures" ADD CONSTRAINT "Figures_goalId_fkey" FOREIGN KEY ("goalId") REFERENCES "Goal"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Figures" ADD CONSTRAINT "Figures_sessionId_fkey" FOREIGN KEY ("sessionId") REFERENCES "Session"("id") ON DELETE CASCADE ON UPDATE CASCADE;
