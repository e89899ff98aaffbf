import { z } from "zod";
import { NOISE_MODELS, type NoiseModel } from "./noise";

export const modelVersionSchema = z.literal([1, 2]);
export type ModelVersion = z.output<typeof modelVersionSchema>;

/** What new sessions get. Anything that names no model was made by the first. */
export const CURRENT_MODEL: ModelVersion = 2;

/**
 * How answers become a belief and its stated figures. Stored results are recomputed by the model
 * that made them, so a released one never changes: add another, and raise `ENGINE_VERSION`.
 */
export interface SurveyModel {
  version: ModelVersion;
  /** The number of risk measures in the prior. */
  panelSize: number;
  noise: readonly NoiseModel[];
  /** Before any new answer, the chance that a client is no longer who they were at the last sitting. */
  changeHazard: number;
  /** An advisor's statement is no slip. This much noise, as a share of its spread, is the panel's misfit. */
  statementSigma: number;
  /** The particles behind a stated figure. */
  draws: number;
  /** The quantile for "at least". It is stricter than the stated confidence, since the mix is chosen by this belief. */
  worthTail: number;
  /** For clients unlike any member of the panel: this share of the mix's swing comes off as well. */
  misfit: number;
}

const FIRST: SurveyModel = {
  version: 1,
  panelSize: 4000,
  noise: NOISE_MODELS,
  changeHazard: 0.15,
  statementSigma: 0.004,
  draws: 600,
  worthTail: 0.025,
  misfit: 0.01,
};

const MODELS: Record<ModelVersion, Readonly<SurveyModel>> = {
  1: Object.freeze(FIRST),
  2: Object.freeze({ ...FIRST, version: 2, misfit: 0.08 }),
};

export function surveyModel(version: ModelVersion = 1): SurveyModel {
  return MODELS[version];
}
