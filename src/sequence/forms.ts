// Letters that are written in more than one way, beyond what Unicode's compatibility forms know.

const VARIANTS = /[æÆœŒ´ʼ‘-‟′″‹›«»‐-―−ァ-ヶヽヾ]/g;
const KATAKANA_TO_HIRAGANA = -0x60;
const LIGATURES: Record<string, string> = { æ: 'ae', Æ: 'AE', œ: 'oe', Œ: 'OE' };

function plainForm(variant: string): string {
  if (variant >= 'ァ') return String.fromCharCode(variant.charCodeAt(0) + KATAKANA_TO_HIRAGANA);
  return LIGATURES[variant] ?? (/[“-‟″«»]/.test(variant) ? '"' : /[‐-―−]/.test(variant) ? '-' : "'");
}

/** Decomposed. A variant may hide in a compatibility form, or be spoilt by one, so they are replaced on both sides. */
export function plainForms(text: string): string {
  return text.replace(VARIANTS, plainForm).normalize('NFKD').replace(VARIANTS, plainForm);
}

/** The keys that type each vowel from U+116A and each final consonant from U+11A8, where they are not its own letter. */
const VOWELS = 'ㅗㅏ ㅗㅐ ㅗㅣ ㅛ ㅜ ㅜㅓ ㅜㅔ ㅜㅣ ㅠ ㅡ ㅡㅣ';
const FINALS = 'ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ';

function keysOf(letter: string): string {
  const code = letter.charCodeAt(0);
  return (code < 0x11a8 ? VOWELS.split(' ')[code - 0x116a] : FINALS.split(' ')[code - 0x11a8]).normalize('NFKD');
}

/** A consonant is the same letter at either end of a syllable, since typing the next vowel moves it. */
export function hangulLetters(text: string): string {
  return text.replace(/[가-힣]+/g, (word) => word.normalize('NFD')).replace(/[\u116a-\u1174\u11a8-\u11c2]/g, keysOf);
}
