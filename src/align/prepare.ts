import { alignModel, preparer } from '../compare/prepare';
import { solver } from '../compare/solvers';
import { LocalStringKernels } from '../solve/local/close';

export const prepareAlign = /* @__PURE__ */ preparer(alignModel, solver, LocalStringKernels);
