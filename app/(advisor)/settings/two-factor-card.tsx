"use client";

import { useState, type ReactNode } from "react";
import { Form } from "@/components/ui/form";
import { Card } from "@/components/ui/layout";
import { Badge } from "@/components/ui/notice";
import { CurrentPassword } from "@/components/ui/password-input";
import { useActionForm } from "@/components/ui/use-action-form";
import { currentPasswordSchema } from "@/lib/inputs/identity";
import { count } from "@/lib/locale/formats";
import type { TwoFactorSetup } from "@/lib/server/firm/identity/two-factor";
import { beginTwoFactorAction, switchOffTwoFactorAction } from "./actions";
import { BackupCodes, ScanStep } from "./two-factor-steps";

function BeginForm({ onDone }: { onDone: (setup: TwoFactorSetup) => void }): ReactNode {
  const state = useActionForm({
    schema: currentPasswordSchema,
    action: beginTwoFactorAction,
    onDone,
  });
  return (
    <Form state={state} submitLabel="Set up two-factor">
      <CurrentPassword label="Your password" {...state.field("currentPassword")} />
    </Form>
  );
}

function SwitchOffForm({ backupCodesLeft }: { backupCodesLeft: number }): ReactNode {
  const state = useActionForm({ schema: currentPasswordSchema, action: switchOffTwoFactorAction });
  return (
    <Form state={state} submitLabel="Switch off" variant="danger">
      <p className="text-sm leading-relaxed">
        You have {count(backupCodesLeft, "backup code")} left. For new codes or a new phone, switch
        it off and set it up again.
      </p>
      <CurrentPassword label="Your password" {...state.field("currentPassword")} />
    </Form>
  );
}

export function TwoFactorCard({
  isOn,
  backupCodesLeft,
}: {
  isOn: boolean;
  backupCodesLeft: number;
}): ReactNode {
  const [setup, setSetup] = useState<TwoFactorSetup>();
  const finish = (): void => setSetup(undefined);
  return (
    <Card
      title={
        <>
          Two-factor sign-in <Badge tone={isOn ? "good" : "neutral"}>{isOn ? "On" : "Off"}</Badge>
        </>
      }
      lead="Signing in also takes a code from an app on your phone, so a stolen password is not enough."
    >
      {!isOn &&
        (setup ? <ScanStep setup={setup} onCancel={finish} /> : <BeginForm onDone={setSetup} />)}
      {isOn &&
        (setup ? (
          <BackupCodes codes={setup.backupCodes} onSaved={finish} />
        ) : (
          <SwitchOffForm backupCodesLeft={backupCodesLeft} />
        ))}
    </Card>
  );
}
