// What each function that gives numbers makes of its options.
import { distanceModel, preparer, scoreModel, similarityModel } from '../compare/prepare';
import { measurer, scorer } from '../compare/solvers';
import { StringKernels } from '../solve/strings';

export const prepareDistance = /* @__PURE__ */ preparer(distanceModel, measurer, StringKernels);
export const prepareSimilarity = /* @__PURE__ */ preparer(similarityModel, measurer, StringKernels);
export const prepareScore = /* @__PURE__ */ preparer(scoreModel, scorer, StringKernels);
