// Text in a fixed-width layout.

/** Controls, invisible formatting (which can reorder a line), lone surrogates, and line and paragraph separators. */
const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\u1160-\u11ff]/u;
/** Emoji, and the East Asian wide and full-width blocks. */
const DOUBLE_WIDTH =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]/u;
// As numbers, since a minifier writes strings unescaped and a page may not say that its scripts are UTF-8.
const CONTROL_PICTURES = 0x2400;
const DELETE_PICTURE = 0x2421;
const DOTTED_CIRCLE = 0x25cc;

/** Nearly every cell is one ASCII letter, which needs no pattern. */
function isPlain(text: string): boolean {
  return text.length === 1 ? text >= ' ' && text <= '~' : /^[ -~]*$/.test(text);
}

function pictureOf(character: string): string {
  const point = character.codePointAt(0) as number;
  if (point < 32) return String.fromCharCode(CONTROL_PICTURES + point);
  return point === 127
    ? String.fromCharCode(DELETE_PICTURE)
    : `<U+${point.toString(16).toUpperCase().padStart(4, '0')}>`;
}

/** `text` with a visible stand-in for whatever would move the cursor, vanish, or sit on its neighbour. */
export function printable(text: string): string {
  if (isPlain(text)) return text;
  const shown = text.replace(UNPRINTABLE, pictureOf);
  return shown.search(ZERO_WIDTH) === 0 ? String.fromCharCode(DOTTED_CIRCLE) + shown : shown;
}

/** How many cells of a terminal `text` takes. */
export function widthOf(text: string): number {
  if (isPlain(text)) return text.length;
  let width = 0;
  for (const point of text) width += ZERO_WIDTH.test(point) ? 0 : DOUBLE_WIDTH.test(point) ? 2 : 1;
  return width;
}

export function padded(text: string, width: number): string {
  return text + ' '.repeat(width - widthOf(text));
}
