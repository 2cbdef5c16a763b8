// The kernels for one local alignment.
export { advanceLocal, setLocal } from './local/local';
export { setGains } from './pair/gains';
export { setPair } from './pair/pair';
