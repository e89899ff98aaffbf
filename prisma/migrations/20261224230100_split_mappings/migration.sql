-- AlterTable
ALTER TABLE "SymbolMapping" ADD COLUMN     "parts" JSONB;
