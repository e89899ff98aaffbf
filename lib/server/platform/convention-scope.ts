import { AsyncLocalStorage } from "node:async_hooks";
import type { Conventions } from "@/lib/format/conventions";
import { takeConventionsFrom } from "@/lib/locale/current";

interface Scope {
  conventions?: Conventions;
}

// Next bundles this module more than once, and the HTTP server opens the scopes that pages read.
const shared = globalThis as { ballastConventionScopes?: AsyncLocalStorage<Scope> };
const scopes = (shared.ballastConventionScopes ??= new AsyncLocalStorage<Scope>());

takeConventionsFrom(() => scopes.getStore()?.conventions);

/** All that `work` formats follows `conventions`, whatever else runs meanwhile. */
export function withConventions<Output>(conventions: Conventions, work: () => Output): Output {
  return scopes.run({ conventions }, work);
}

/** For a request, whose firm is unknown until its caller is. */
export function inConventionScope<Output>(work: () => Output): Output {
  return scopes.run({}, work);
}

/** Call this on learning whose request it is. Outside a scope it does nothing. */
export function adoptConventions({ locale, timeZone }: Conventions): void {
  const scope = scopes.getStore();
  if (scope) scope.conventions = { locale, timeZone };
}
