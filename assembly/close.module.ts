// The kernel for the local alignment of a close pair of short sequences.
export { measureClose, setClose, setLosses, traceClose } from './local/close';
