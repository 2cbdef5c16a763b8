// The kernels for substitutions only, at any pair costs.
export { addDiagonalRows, fillCostProfile } from './gapless/sums';
