ALTER TABLE "Firm" ADD COLUMN "asksForFacts" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN "rebalancingBand" DOUBLE PRECISION NOT NULL DEFAULT 0.05;

ALTER TABLE "Approval" ADD COLUMN "reason" TEXT;

CREATE TYPE "FactGiver" AS ENUM ('client', 'advisor', 'api');

CREATE TABLE "Fact" (
    "firmId" TEXT NOT NULL,
    "clientId" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "topic" TEXT NOT NULL,
    "amount" DOUBLE PRECISION,
    "currency" TEXT,
    "text" TEXT,
    "givenBy" "FactGiver" NOT NULL,
    "giverName" TEXT NOT NULL,
    "givenAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Fact_pkey" PRIMARY KEY ("clientId","position")
);

CREATE TABLE "StoredPolicy" (
    "firmId" TEXT NOT NULL,
    "approvalId" TEXT NOT NULL,
    "pdf" BYTEA NOT NULL,
    "sha256" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "StoredPolicy_pkey" PRIMARY KEY ("approvalId")
);

CREATE UNIQUE INDEX "StoredPolicy_firmId_approvalId_key" ON "StoredPolicy"("firmId", "approvalId");

ALTER TABLE "Fact" ADD CONSTRAINT "Fact_firmId_clientId_fkey" FOREIGN KEY ("firmId", "clientId") REFERENCES "Client"("firmId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "StoredPolicy" ADD CONSTRAINT "StoredPolicy_firmId_approvalId_fkey" FOREIGN KEY ("firmId", "approvalId") REFERENCES "Approval"("firmId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

CREATE TRIGGER never_changes BEFORE UPDATE ON "Fact"
  FOR EACH ROW EXECUTE FUNCTION refuse_change();

CREATE TRIGGER never_changes BEFORE UPDATE ON "StoredPolicy"
  FOR EACH ROW EXECUTE FUNCTION refuse_change();
