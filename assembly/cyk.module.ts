export { cykFillStart } from './cyk/recognize';
export { cykRepairStart } from './cyk/repair';
export { cykWeighEnd } from './cyk/weigh';
