"use client";

import Image from "next/image";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { CopyField } from "@/components/ui/copy-field";
import { Input } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { Notice } from "@/components/ui/notice";
import { useActionForm } from "@/components/ui/use-action-form";
import { signInCodeSchema } from "@/lib/inputs/identity";
import type { TwoFactorSetup } from "@/lib/server/firm/identity/two-factor";
import { switchOnTwoFactorAction } from "./actions";

export function ScanStep({
  setup,
  onCancel,
}: {
  setup: TwoFactorSetup;
  onCancel: () => void;
}): ReactNode {
  const state = useActionForm({ schema: signInCodeSchema, action: switchOnTwoFactorAction });
  return (
    <Form
      state={state}
      submitLabel="Switch on"
      aside={
        <Button variant="quiet" onClick={onCancel}>
          Cancel
        </Button>
      }
    >
      <p className="text-sm">
        Scan this with an authenticator app, then enter the code that it shows.
      </p>
      <Image
        src={setup.qrCode}
        alt="QR code for your authenticator app"
        width={212}
        height={212}
        className="rounded-lg border border-line"
      />
      <CopyField label="Or type in this key" value={setup.key} />
      <Input
        label="Six-digit code"
        inputMode="numeric"
        autoComplete="one-time-code"
        {...state.field("code")}
      />
    </Form>
  );
}

export function BackupCodes({
  codes,
  onSaved,
}: {
  codes: string[];
  onSaved: () => void;
}): ReactNode {
  return (
    <>
      <Notice tone="caution">
        Keep these backup codes somewhere safe: they are not shown again. Without your phone they
        are your way in, and each works once.
      </Notice>
      <ul aria-label="Backup codes" className="grid grid-cols-2 gap-2 font-mono text-sm">
        {codes.map((code) => (
          <li key={code}>{code}</li>
        ))}
      </ul>
      <Button onClick={onSaved}>I have saved them</Button>
    </>
  );
}
