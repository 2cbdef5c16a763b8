// Binaries as printable text. A byte is one digit of base 88, after a marker if it is past the first 88. Unlike
// base64, equal bytes stay equal text, so this gzips almost as small as the binary itself.

const BASE = 88;
const FIRST_DIGIT = 35;
/** The markers for one and two times the base follow this character. */
const NO_MARKER = 123;
/** Brings the SIMD prefix, 253, among the bytes of one character. */
const ROTATION = 8;

export function binaryToText(binary: Uint8Array): string {
  let text = '';
  for (const byte of binary) {
    const value = (byte + ROTATION) & 255;
    if (value >= BASE) text += String.fromCharCode(NO_MARKER + Math.floor(value / BASE));
    text += String.fromCharCode(FIRST_DIGIT + (value % BASE));
  }
  return text;
}

export function textToBinary(text: string): Uint8Array<ArrayBuffer> {
  const binary = new Uint8Array(text.length);
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    let code = text.charCodeAt(at);
    if (code > NO_MARKER) code = (code - NO_MARKER) * BASE + text.charCodeAt(++at);
    binary[length++] = code - FIRST_DIGIT - ROTATION;
  }
  return binary.subarray(0, length);
}
