-- CreateEnum
CREATE TYPE "MarketKind" AS ENUM ('history', 'assumptions');

-- AlterTable
ALTER TABLE "Market" ADD COLUMN     "kind" "MarketKind" NOT NULL DEFAULT 'history';
