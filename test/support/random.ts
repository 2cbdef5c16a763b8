// Seeded test data.

/** A generator of numbers in [0, 1). */
export function seeded(seed) {
  let state = (seed * 2654435761 + 1) >>> 0;
  return () => {
    state = (state + 0x9e3779b9) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  };
}

export const below = (random, bound) => Math.floor(random() * bound);
export const pick = (random, choices) => choices[below(random, choices.length)];

export const DNA = [...'ACGT'];
export const lettersFrom = (first, count) => Array.from({ length: count }, (_, i) => String.fromCodePoint(first + i));

export function randomText(random, length, alphabet = DNA) {
  return Array.from({ length }, () => pick(random, alphabet)).join('');
}

/** `text` with an edit at about `rate` of its symbols: substitutions, swaps, and gaps of up to `longestGap`. */
export function mutate(random, text, rate, alphabet = DNA, longestGap = 1) {
  const symbols = [...text];
  const result = [];
  for (let i = 0; i < symbols.length; i++) {
    const kind = random() < rate ? below(random, 4) : -1;
    if (kind === 0) result.push(pick(random, alphabet));
    else if (kind === 1) result.push(randomText(random, 1 + below(random, longestGap), alphabet), symbols[i]);
    else if (kind === 2) i += below(random, longestGap);
    else if (kind === 3) result.push(symbols[i + 1] ?? '', symbols[i++]);
    else result.push(symbols[i]);
  }
  return result.join('');
}
