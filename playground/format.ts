export const number = (value: number | bigint): string => value.toLocaleString('en');

export function duration(milliseconds: number): string {
  const rounded = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 3 });
  return milliseconds < 1000 ? `${rounded(milliseconds)} ms` : `${rounded(milliseconds / 1000)} s`;
}

/** Browsers round their clocks to a tenth of a millisecond or more, so a single short call may read as zero. */
export function clockReading(milliseconds: number): string {
  return milliseconds < 0.1 ? '< 0.1 ms' : duration(Math.round(milliseconds * 10) / 10);
}

/** A space that can be seen. */
export const visible = (symbol: string): string => (symbol.trim() === '' ? '␣' : symbol);

export const counted = (count: number, noun: string): string => `${number(count)} ${noun}${count === 1 ? '' : 's'}`;
