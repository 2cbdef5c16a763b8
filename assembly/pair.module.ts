export { commonPrefix, commonSuffix } from './sequence/common';
