// The kernel for a close pair of short strings.
export { lowerCase, measureShort, setShort, traceShort } from './short/wavefronts';
