/** The entries that have types, in both formats, by their names in dist/. */
export const TYPED_ENTRIES = {
  index: 'src/index.ts',
  reference: 'src/reference/index.ts',
  matrices: 'src/matrices/index.ts',
  grammar: 'src/grammar/index.ts',
  classic: 'src/classic/index.ts',
  io: 'src/io/index.ts',
  pool: 'src/pool/index.ts',
};
