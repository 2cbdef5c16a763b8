// The rank of a result as one number, lower first. Its digits, from the highest, are the steps of the ranking rule,
// each summed over the words of the query. The limits below keep every sum within its digit.

export const MAX_QUERY_WORDS = 64;
export const MAX_QUERY_LENGTH = 1000;

/** The lowest digit is the length of the text where the word matched. */
export const MAX_TEXT_LENGTH = 4095;
/** Nothing for a match right after the one before it; once for one further on, or right before it; otherwise twice. */
export const APART = 2 ** 18;
/** Once for each distinct weight above that of the key. */
export const LIGHTER = 2 ** 25;
export const MAX_LIGHTER = 15;

/** The kinds of match, closest first. A whole word costs nothing. */
const LOOSER = 2 ** 35;
export const JOINED = LOOSER;
/** The initials of a whole text. A few letters are those of many texts by chance, and are likelier to start a word. */
export const ACRONYM = 2 * LOOSER;
export const START = 3 * LOOSER;
export const SHORT_ACRONYM = 4 * LOOSER;
export const JOINED_START = 5 * LOOSER;
export const INITIALS = 6 * LOOSER;

export const SLIP = 2 ** 44;

export const slipsIn = (cost: number): number => Math.floor(cost / SLIP);
export const withoutSlips = (cost: number): number => cost - slipsIn(cost) * SLIP;
