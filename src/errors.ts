/** A job was too long, needed more than `maxMemory`, or ran past its `timeout`. The next call works as usual. */
export class LimitError extends Error {
  override readonly name = 'LimitError';
}
