// A tile of a long text in linear memory, with its planes and its marks (assembly/search/tile.ts).
import type { Kernels, Workspace } from '../core/workspace';

export type SieveKernels = Kernels<
  | 'buildLetterPlanes'
  | 'isAsciiText'
  | 'setSieveTile'
  | 'sieveByMismatches'
  | 'sieveByPieces'
  | 'sieveByPrefix'
  | 'startColumns'
>;

/** Letters are told apart by their low five bits, so a set of them is 32 bits. */
export type LetterSet = number;
export const ANY_LETTER: LetterSet = -1;
/** The diagonals that share a mark. */
export const BLOCK = 64;

let encoder: TextEncoder | undefined;

const roundUp = (count: number, unit: number): number => Math.ceil(count / unit) * unit;

/** False if the text has a surrogate, so that its code units may not be its symbols. */
function writeLowBytes(text: string, bytes: Uint8Array): boolean {
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit >> 11 === 0xd800 >> 11) return false;
    bytes[at] = unit;
  }
  return true;
}

export class Tile {
  /** The length of each of the eight stretches, and the distance between planes. */
  readonly stretch: number;
  readonly stride: number;
  readonly planes: number;
  /** The sets that have planes. A plane of zeros follows theirs, for rows that match any letter. */
  readonly sets: readonly LetterSet[];
  private readonly text: number;
  private readonly textEnd: number;
  private readonly tables: number;
  private readonly marks: number;
  private readonly marksBefore: number;
  private readonly marksEnd: number;

  /** About how many bytes a tile takes for each letter. */
  static bytesPerLetter(sets: number): number {
    return 1.25 + (sets + 4) / 7;
  }

  /** It holds up to `length` letters, after `lead` blanks for the diagonals before them. No match is longer than `reach`. */
  constructor(
    readonly workspace: Workspace<SieveKernels>,
    sets: readonly LetterSet[],
    length: number,
    private readonly lead: number,
    reach: number,
  ) {
    this.sets = sets;
    // Odd multiples spread the stretches, their lanes and the planes over the cache's sets.
    this.stretch = roundUp((lead + length) / 8, 256) | 256;
    this.stride = roundUp(this.stretch + reach + 16, 64) | 64;
    this.marksBefore = Math.ceil(reach / BLOCK);
    const textBytes = 7 * this.stretch + this.stride + BLOCK;
    this.text = workspace.allocate(textBytes);
    workspace.u8.fill(0, this.text, this.text + lead);
    this.textEnd = this.text + textBytes;
    this.marks = workspace.allocate(this.marksBefore + textBytes / BLOCK);
    this.marksEnd = this.marks + this.marksBefore + textBytes / BLOCK;
    const groups = Math.ceil(sets.length / 4);
    this.planes = workspace.allocate((4 * groups + 1) * this.stride);
    this.tables = workspace.zeroed(32 * groups);
    const { u8, kernels } = workspace;
    u8.fill(0, this.planeOf(ANY_LETTER), this.planeOf(ANY_LETTER) + this.stride);
    sets.forEach((set, plane) => {
      for (let letter = 0; letter < 32; letter++) {
        u8[this.tables + 32 * (plane >> 2) + letter] |= ((~set >> letter) & 1) << (plane & 3);
      }
    });
    kernels.setSieveTile(this.text, this.stretch, this.marks + this.marksBefore);
  }

  /** The number of a set's plane. */
  numberOf(set: LetterSet): number {
    return set === ANY_LETTER ? this.sets.length : this.sets.indexOf(set);
  }

  planeOf(set: LetterSet): number {
    return this.planes + this.numberOf(set) * this.stride;
  }

  /** Takes the next part of the text. False if it has a surrogate, or is not ASCII and `mustBeAscii`. */
  load(part: string | Uint8Array, mustBeAscii: boolean): boolean {
    const { u8, kernels } = this.workspace;
    const { stretch, stride } = this;
    const text = this.text + this.lead;
    if (typeof part === 'string') {
      encoder ??= new TextEncoder();
      const bytes = u8.subarray(text, text + part.length);
      const isAscii = !(part.charCodeAt(0) > 127) && encoder.encodeInto(part, bytes).read === part.length;
      if (!isAscii && (mustBeAscii || !writeLowBytes(part, bytes))) return false;
    } else u8.set(part, text);
    u8.fill(0, text + part.length, this.textEnd).fill(0, this.marks, this.marksEnd);
    if (mustBeAscii && typeof part !== 'string' && !kernels.isAsciiText(text, part.length)) return false;
    for (let plane = 0; plane < this.sets.length; plane += 4) {
      kernels.buildLetterPlanes(
        this.text,
        stretch,
        this.tables + 8 * plane,
        this.planes + plane * stride,
        stride,
        stride,
      );
    }
    return true;
  }

  /** Shows each run of marked diagonals, in order. */
  eachMarked(visit: (from: number, to: number) => void): void {
    const marks = this.workspace.u8.subarray(this.marks, this.marksEnd);
    for (let from = marks.indexOf(1); from >= 0; ) {
      let to = from + 1;
      while (marks[to] === 1) to++;
      visit(BLOCK * (from - this.marksBefore) - this.lead, BLOCK * (to - this.marksBefore) - this.lead);
      from = marks.indexOf(1, to);
    }
  }
}
