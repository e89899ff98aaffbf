import type { Endpoint } from "../endpoint";
import { custodyAccountEndpoints } from "./custody-accounts";
import { goalEndpoints } from "./goals";
import { clientEndpoints } from "./clients";
import { firmEndpoints } from "./firm";
import { holdingEndpoints } from "./holdings";
import { layoutEndpoints } from "./layouts";
import { marketEndpoints } from "./markets";
import { planEndpoints } from "./plans";
import { recommendationEndpoints } from "./recommendations";
import { ruleEndpoints } from "./rules";
import { sessionEndpoints } from "./sessions";
import { surveyEndpoints } from "./survey";

export const ENDPOINTS: Endpoint[] = [
  ...surveyEndpoints,
  ...clientEndpoints,
  ...goalEndpoints,
  ...custodyAccountEndpoints,
  ...sessionEndpoints,
  ...holdingEndpoints,
  ...recommendationEndpoints,
  ...planEndpoints,
  ...marketEndpoints,
  ...ruleEndpoints,
  ...firmEndpoints,
  ...layoutEndpoints,
];
