// Letters that are written in more than one way, beyond what Unicode's compatibility forms know. They are given by
// number, which survives a minifier and a page with no charset.

const SINGLE_QUOTE = /[\xb4\u02bc\u2018-\u201b\u2032\u2039\u203a]/g;
const DOUBLE_QUOTE = /[\xab\xbb\u201c-\u201f\u2033]/g;
const DASH = /[\u2010-\u2015\u2212]/g;
const KATAKANA = /[\u30a1-\u30f6\u30fd\u30fe]/g;
const KATAKANA_TO_HIRAGANA = -0x60;
const LIGATURE = /[\xc6\xe6\u0152\u0153]/g;
const LIGATURES: Record<number, string> = { 198: 'AE', 230: 'ae', 338: 'OE', 339: 'oe' };

function plainPunctuation(text: string): string {
  return text.replace(SINGLE_QUOTE, "'").replace(DOUBLE_QUOTE, '"').replace(DASH, '-');
}

/** Decomposed. Punctuation may hide in a compatibility form, or be spoilt by one, so it is replaced on both sides. */
export function plainForms(text: string): string {
  return plainPunctuation(plainPunctuation(text).normalize('NFKD'))
    .replace(LIGATURE, (letter) => LIGATURES[letter.charCodeAt(0)])
    .replace(KATAKANA, (letter) => String.fromCharCode(letter.charCodeAt(0) + KATAKANA_TO_HIRAGANA));
}

const SYLLABLES = /[\uac00-\ud7a3]+/g;
const TYPED_OTHERWISE = /[\u116a-\u1174\u11a8-\u11c2]/g;
/** The keys that type each vowel from U+116A, as digits of base 36 that count from the first vowel. */
const VOWELS = '80 81 8k c d d4 d5 dk h i ik';
/** Likewise each final consonant from U+11A8, counting from the first initial one. */
const FINALS = '0 1 09 2 2c 2i 3 5 50 56 57 59 5g 5h 5i 6 7 79 9 a b c e f g h i';

function keysOf(letter: string): string {
  const code = letter.charCodeAt(0);
  const [list, at, first] = code < 0x11a8 ? [VOWELS, code - 0x116a, 0x1161] : [FINALS, code - 0x11a8, 0x1100];
  return list.split(' ')[at].replace(/./g, (digit) => String.fromCharCode(first + Number.parseInt(digit, 36)));
}

/** A consonant is the same letter at either end of a syllable, since typing the next vowel moves it. */
export function hangulLetters(text: string): string {
  return text.replace(SYLLABLES, (word) => word.normalize('NFD')).replace(TYPED_OTHERWISE, keysOf);
}
