CREATE INDEX "AuditEvent_firmId_action_idx" ON "AuditEvent"("firmId", "action");
