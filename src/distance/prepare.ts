// What each function that gives numbers makes of its options.
import { distanceModel, preparer, scoreModel, similarityModel } from '../compare/prepare';
import { measurer, scorer } from '../compare/solvers';
import { modelOf, optionKeys } from '../model/model';
import type { LcsOptions } from '../model/options';
import { remembering } from '../model/remember';
import { StringKernels } from '../solve/strings';

export const prepareDistance = /* @__PURE__ */ preparer(distanceModel, measurer, StringKernels);
export const prepareSimilarity = /* @__PURE__ */ preparer(similarityModel, measurer, StringKernels);
export const prepareScore = /* @__PURE__ */ preparer(scoreModel, scorer, StringKernels);
export const foldingModel = /* @__PURE__ */ remembering(
  (options?: LcsOptions) => modelOf(options, optionKeys()),
  ({ budget }) => !budget.isWatched,
);
