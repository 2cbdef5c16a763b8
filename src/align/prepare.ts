import { alignModel, preparer } from '../compare/prepare';
import { solver } from '../compare/solvers';
import { StringKernels } from '../solve/strings';

export const prepareAlign = /* @__PURE__ */ preparer(alignModel, solver, StringKernels);
