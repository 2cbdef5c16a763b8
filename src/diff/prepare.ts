import { preparer } from '../compare/prepare';
import { measurer, tracer } from '../compare/solvers';
import { indelModel } from '../compare/subsequence';
import { StringKernels } from '../solve/strings';

export const prepareLength = /* @__PURE__ */ preparer(indelModel, measurer, StringKernels);
export const prepareChanges = /* @__PURE__ */ preparer(indelModel, tracer);
