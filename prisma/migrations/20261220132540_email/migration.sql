-- CreateEnum
CREATE TYPE "EmailKind" AS ENUM ('advisor_invitation', 'password_reset', 'survey_invitation', 'survey_reminder', 'survey_result');

-- CreateEnum
CREATE TYPE "EmailStatus" AS ENUM ('waiting', 'sent', 'failed', 'cancelled');

-- CreateTable
CREATE TABLE "Email" (
    "id" TEXT NOT NULL,
    "firmId" TEXT NOT NULL,
    "kind" "EmailKind" NOT NULL,
    "advisorId" TEXT NOT NULL,
    "invitationId" TEXT,
    "sessionId" TEXT,
    "status" "EmailStatus" NOT NULL DEFAULT 'waiting',
    "failures" INTEGER NOT NULL DEFAULT 0,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "sentAt" TIMESTAMPTZ(3),

    CONSTRAINT "Email_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Email_invitationId_idx" ON "Email"("invitationId");

-- CreateIndex
CREATE INDEX "Email_sessionId_idx" ON "Email"("sessionId");

-- AddForeignKey
ALTER TABLE "Email" ADD CONSTRAINT "Email_advisorId_fkey" FOREIGN KEY ("advisorId") REFERENCES "Advisor"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Email" ADD CONSTRAINT "Email_invitationId_fkey" FOREIGN KEY ("invitationId") REFERENCES "Invitation"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Email" ADD CONSTRAINT "Email_sessionId_fkey" FOREIGN KEY ("sessionId") REFERENCES "Session"("id") ON DELETE CASCADE ON UPDATE CASCADE;
