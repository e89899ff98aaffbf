import type { Endpoint } from "../endpoint";
import { clientEndpoints } from "./clients";
import { custodyAccountEndpoints } from "./custody-accounts";
import { firmEndpoints } from "./firm";
import { goalEndpoints } from "./goals";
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
