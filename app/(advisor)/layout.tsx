import Link from "next/link";
import type { ReactNode } from "react";
import { signOutAction } from "@/app/(public)/sign-in/actions";
import { ActionButton } from "@/components/ui/action-button";
import { FirmConventions } from "@/components/ui/firm-conventions";
import { Logo } from "@/components/ui/logo";
import { Tabs } from "@/components/ui/tabs";
import { getFirm } from "@/lib/server/firm/identity/get-firm";
import { requireAdvisor } from "@/lib/server/web/http/page";

const SECTIONS = [
  { href: "/", label: "Dashboard", also: "/sessions" },
  { href: "/clients", label: "Clients", also: "/households" },
  { href: "/markets", label: "Markets" },
  { href: "/settings", label: "Settings" },
];

export default async function AdvisorLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  const firm = await getFirm(await requireAdvisor());
  return (
    <FirmConventions locale={firm.locale} timeZone={firm.timeZone}>
      <header className="border-b border-line bg-white">
        <div className="mx-auto flex max-w-6xl flex-wrap items-end gap-x-10 px-4 pt-2 sm:px-6">
          <Link href="/" className="flex self-center md:pb-1">
            <Logo />
          </Link>
          <div className="order-last w-full md:order-none md:w-auto">
            <Tabs label="Main" tabs={SECTIONS} />
          </div>
          <div className="flex min-w-0 flex-1 items-center justify-end gap-2 text-sm text-muted">
            <span className="truncate">{firm.name}</span>
            <span className="shrink-0">
              <ActionButton action={signOutAction} input={{}} variant="quiet">
                Sign out
              </ActionButton>
            </span>
          </div>
        </div>
      </header>
      <main className="mx-auto max-w-6xl px-4 py-8 sm:px-6 sm:py-10">{children}</main>
    </FirmConventions>
  );
}
