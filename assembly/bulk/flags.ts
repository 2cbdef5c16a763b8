// Choices that are made as a kernel is compiled, and read with `isSigned`. As constant arguments, the optimiser would
// merge the variants back into one loop that tests them.

export type Yes = i8;
export type No = u8;
