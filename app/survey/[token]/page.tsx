import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { Survey } from "@/components/survey/survey";
import { isBallastError } from "@/lib/errors";
import type { PageProps } from "@/lib/server/http/page";
import { getSurvey } from "@/lib/server/survey/get-survey";

export const metadata: Metadata = { title: "Your investment survey" };

export default async function SurveyPage({ params }: PageProps): Promise<ReactNode> {
  const { token } = await params;
  const survey = await getSurvey(token).catch((error: unknown) => {
    if (isBallastError(error) && error.code === "not_found") notFound();
    throw error;
  });
  return <Survey token={token} initial={survey} />;
}
