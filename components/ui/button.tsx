import Link from "next/link";
import type { ComponentProps, ReactNode } from "react";
import { Spinner } from "./spinner";

const VARIANTS = {
  primary: "bg-accent px-4 text-white hover:bg-accent-dark",
  secondary: "border border-edge/60 bg-white px-4 hover:border-accent hover:bg-accent-wash",
  danger: "border border-loss/50 bg-white px-4 text-loss hover:bg-loss-wash",
  quiet: "px-2 text-accent hover:bg-accent-wash",
};

export type Variant = keyof typeof VARIANTS;

export function buttonClass(variant: Variant, extra = ""): string {
  return `inline-flex min-h-11 items-center justify-center gap-2 rounded-lg py-2 text-sm font-medium transition-colors disabled:opacity-60 ${VARIANTS[variant]} ${extra}`;
}

type ButtonProps = ComponentProps<"button"> & { variant?: Variant; busy?: boolean };

export function Button({
  variant = "primary",
  busy = false,
  className,
  disabled,
  children,
  ...rest
}: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      className={buttonClass(variant, className)}
      disabled={disabled || busy}
      {...rest}
    >
      {busy && <Spinner />}
      {children}
    </button>
  );
}

type ButtonLinkProps = ComponentProps<typeof Link> & { variant?: Variant };

export function ButtonLink({
  variant = "primary",
  className,
  ...rest
}: ButtonLinkProps): ReactNode {
  return <Link className={buttonClass(variant, className)} {...rest} />;
}

/** A plain anchor, since the router would try to render the file. */
export function DownloadLink({
  href,
  variant = "secondary",
  children,
}: {
  href: string;
  variant?: Variant;
  children: ReactNode;
}): ReactNode {
  return (
    <a href={href} download className={buttonClass(variant)}>
      {children}
    </a>
  );
}
