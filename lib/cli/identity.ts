import { appointOwner } from "@/lib/server/firm/identity/change-owner";
import { newFirmLink } from "@/lib/server/firm/identity/first-account";
import { passwordResetLink } from "@/lib/server/firm/identity/password-reset-link";
import { unlockTwoFactor } from "@/lib/server/firm/identity/two-factor";
import { openApplication } from "./application";
import { withResources } from "./resources";

/** The link alone goes to standard output, for scripts; what it is for goes beside it. */
function printLink(purpose: string, makeLink: () => Promise<string>): Promise<void> {
  return withResources(async (defer) => {
    await openApplication(defer);
    const link = await makeLink();
    console.error(purpose);
    console.log(link);
  });
}

export function newFirm(): Promise<void> {
  return printLink("This link creates a firm and its first account. It works once:", newFirmLink);
}

export function resetPassword(email: string): Promise<void> {
  return printLink("This link sets a new password. It works once:", () => passwordResetLink(email));
}

export function resetTwoFactor(email: string): Promise<void> {
  return withResources(async (defer) => {
    await openApplication(defer);
    await unlockTwoFactor(email);
    console.log(
      "Two-factor sign-in is off for this advisor. They can set it up again in Settings.",
    );
  });
}

export function setOwner(email: string): Promise<void> {
  return withResources(async (defer) => {
    await openApplication(defer);
    const { name, firmName } = await appointOwner(email);
    console.log(
      `${name} now owns ${firmName}. The former owner is still an advisor, and can be removed in Settings, Team.`,
    );
  });
}
