// Formats that are not FASTA or FASTQ, known by their first bytes or lines, so that an error can name them.
import { Flaw } from './error';

/** A pattern for the first bytes, each read as one character, and what the file then is. */
const BINARY_FORMATS: [RegExp, string][] = [
  [/^BAM\p{Cc}(?<![\t\n\r])/u, 'a BAM file: convert it with samtools fastq'],
  [/^CRAM\p{Cc}(?<![\t\n\r])/u, 'a CRAM file: convert it with samtools fastq'],
  [/^C'A\cZ/, 'a 2bit file: convert it with twoBitToFa'],
  [/^NCBI\.sra/, 'an SRA archive: convert it with fasterq-dump'],
  [/^ABIF\0|^\.scf\0/, 'an ABI or SCF trace: export its bases as FASTA'],
  [/^\.sff\0/, 'an SFF file: convert it to FASTQ'],
  [/^\t\0\0\0.SnapGene/, 'a SnapGene file: export it as FASTA'],
  [/^PK\cC\cD/, 'a zip archive or an office document: unpack it, or save it as plain text or CSV'],
  [/^\xd0\xcf\cQ\xe0/, 'an office document: save it as plain text or CSV'],
  [/^\xfd7zXZ/, 'compressed with xz: unpack it with xz -dc'],
  [/^\(\xb5\/\xfd/, 'compressed with zstd: unpack it with zstd -dc'],
  [/^BZh\d1AY/, 'compressed with bzip2: unpack it with bzip2 -dc'],
  [/^%PDF-/, 'a PDF document: save it as plain text'],
  [/^\{\\rtf/, 'an RTF document: save it as plain text'],
  [/^\xff\xfe\0\0|^\0\0\xfe\xff/, 'UTF-32 text: save it as UTF-8'],
];

/** Lines that give a format away, even below a title. */
const KEYWORDS: [RegExp, string][] = [
  [/^(LOCUS\s|ORIGIN$)/, 'GenBank'],
  [/^ID {3}\S/, 'EMBL or UniProt'],
  [/^##fileformat=VCF/, 'VCF'],
  [/^##gff|^#gtf|^\S+\t[^\t]+\t\S+\t\d+\t\d+\t\S+\t[-+.?]\t/, 'GFF or GTF'],
  [/^@(HD|SQ|RG|PG)\t\w\w:|^@CO\t|^\S+\t\d+\t\S+\t\d+\t\d+\t\S+\t/, 'SAM'],
  [/^CLUSTAL|^(MUSCLE|PROBCONS|MSAPROBS|Kalign)\b.* alignment/, 'Clustal'],
  [/^#\s*STOCKHOLM/, 'Stockholm'],
  [/^#NEXUS|^begin (data|taxa|characters);/i, 'NEXUS'],
  [/^#mega\b/i, 'MEGA'],
  [/^##maf|^a score=/, 'MAF'],
  [/^#FormatVersion Mauve/, 'XMFA'],
  [/^!![AN]A_|^PileUp\b|\bCheck: +\d+ +\.\.$/, 'GCG or MSF'],
  [/^AS\s+\d+\s+\d+$|^CO \S+ \d+ \d+ \d+ [UC]$/, 'ACE'],
  [/^>(P1|F1|D[LC1]|R[LC]|N[13]|XX);[^=]*$|^ENTRY {3}/, 'PIR'],
  [/^BEGIN_SEQUENCE\s/, 'PHD'],
  [/^HEADER {4}|^ATOM +\d+ /, 'PDB'],
  [/^HMMER\d/, 'a HMMER profile'],
  [/^T?BLAST[NPX] \d/, 'a BLAST report'],
  [/^# Align_format:/, 'an EMBOSS alignment'],
  [/^H\tVN:Z:|^S\t\S+\t(\*|[A-Za-z]+)\t\w\w:/, 'GFA'],
];

/** Shapes that count only on the first line. */
const OPENINGS: [RegExp, string][] = [
  [/^[^>@#;]\S*\t\d+\t\d+(\t|$)/, 'BED or PAF'],
  [/^\d+\s+\d+(\s+[A-Z]{1,3})*$/, 'PHYLIP'],
  [/^<[!?a-z]/i, 'HTML or XML'],
];

export function refuseBinary(start: string): void {
  const format = BINARY_FORMATS.find(([magic]) => magic.test(start));
  if (format) throw new Flaw(`this is ${format[1]}`);
}

/** Enough of a line to know it by, however long a sequence it holds. */
const TELLING_LENGTH = 1000;

/** `line` is trimmed, and stands at or above the first header. */
export function refuseForeign(line: string, isFirst: boolean): void {
  const start = line.slice(0, TELLING_LENGTH);
  const matches = ([pattern, name]: [RegExp, string]): boolean =>
    (line[0] !== '>' || name === 'PIR') && pattern.test(start);
  const format = KEYWORDS.find(matches) ?? (isFirst ? OPENINGS.find(matches) : undefined);
  if (format) throw new Flaw(`this looks like ${format[1]}, not FASTA or FASTQ: convert it first`);
}
