// The kernel that only paths need. It imports the memory of the pair kernels, and keeps no data of its own there.
export { walkBits } from './pair/bits/walk';
