import type { Metadata } from "next";
import type { ReactNode } from "react";
import { NarrowPage } from "@/components/ui/narrow-page";
import { CodeForm } from "./code-form";

export const metadata: Metadata = { title: "Enter your code" };

export default function CodePage(): ReactNode {
  return (
    <NarrowPage title="Enter your code" lead="Your authenticator app shows six digits for Ballast.">
      <CodeForm />
    </NarrowPage>
  );
}
