import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Card, Facts } from "@/components/ui/layout";
import { getAdvisor } from "@/lib/server/firm/identity/advisor";
import { countBackupCodes } from "@/lib/server/firm/identity/two-factor";
import { requireAdvisor } from "@/lib/server/web/http/page";
import { ChangePasswordForm } from "./change-password-form";
import { TwoFactorCard } from "./two-factor-card";

export const metadata: Metadata = { title: "Your account" };

export default async function AccountPage(): Promise<ReactNode> {
  const actor = await requireAdvisor();
  const { name, email, role, twoFactorEnabled } = await getAdvisor(actor);
  return (
    <div className="grid items-start gap-4 lg:grid-cols-2">
      <div className="min-w-0 space-y-4">
        <Card title="Your account">
          <Facts
            facts={[
              ["Name", name],
              ["Email", email],
              ["Role", role === "owner" ? "Owner" : "Advisor"],
            ]}
          />
        </Card>
        <Card title="Change your password" lead="This signs you out on every other device.">
          <ChangePasswordForm />
        </Card>
      </div>
      <TwoFactorCard
        isOn={twoFactorEnabled}
        backupCodesLeft={twoFactorEnabled ? await countBackupCodes(actor) : 0}
      />
    </div>
  );
}
