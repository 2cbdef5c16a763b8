// The Variant Call Format, version 4.3, with no samples: each line names its query, so queries can stream in.
import { version } from '../../../package.json';
import type { Alignment } from '../../compare/alignment';
import type { Query, Target } from '../../io/fields';
import { referenceName, referencesOf } from '../../io/references';
import type { Collator, Report } from '../report';
import type { AlignJob } from './job';
import { variantsOf } from './variants';

const LINES_AT_ONCE = 4096;

export function vcfHeader({ targets, best }: AlignJob): string {
  const commented = targets.find(({ id }) => id.startsWith('#'));
  if (commented) throw new Error(`in VCF a line that starts with # is a header: rename the target ${commented.id}`);
  const info = (id: string, type: string, description: string): string =>
    `##INFO=<ID=${id},Number=1,Type=${type},Description="${description}">\n`;
  return [
    `##fileformat=VCFv4.3\n##source=gapwise ${version}\n`,
    ...referencesOf(targets, 'VCF').map(([name, length]) => `##contig=<ID=${name},length=${length}>\n`),
    info('QUERY', 'String', 'The query that has this variant'),
    info('STRAND', 'String', 'The strand of the query that was aligned'),
    best ? info('TIES', 'Integer', 'How many other targets or places were as good for the query') : '',
    '#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\n',
  ].join('');
}

/** With what would end the field, or command a terminal, as % and its bytes. */
function infoValue(text: string): string {
  const escaped = (character: string): string =>
    Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&');
  return text.replace(/[%:;=,\s\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, escaped) || '.';
}

export function reportVcf(report: Report, found: Alignment, query: Query, target: Target, ties?: number): void {
  const variants = variantsOf(found, query.sequence, target.sequence);
  if (!variants) report.note('pairs with an empty sequence are left out, as VCF has no empty allele');
  const name = referenceName(target.id, 'VCF');
  const info = `QUERY=${infoValue(query.id)};STRAND=${found.strand}${ties === undefined ? '' : `;TIES=${ties}`}`;
  for (const { start, reference, letters } of variants ?? [])
    report.add(`${name}\t${start + 1}\t.\t${reference}\t${letters}\t.\t.\t${info}\n`);
}

/** Holds all the lines, to give them by target and position as VCF requires. At one position, queries keep their order. */
export class VcfSorter implements Collator {
  private readonly byTarget: Map<string, { position: number; line: string }[]>;

  constructor({ targets }: AlignJob) {
    this.byTarget = new Map(referencesOf(targets, 'VCF').map(([name]) => [name, []]));
  }

  add(lines: string): string {
    for (const line of lines.split('\n').slice(0, -1)) {
      const [name, position] = line.split('\t', 2);
      this.byTarget.get(name)?.push({ position: Number(position), line });
    }
    return '';
  }

  *finish(): Generator<string> {
    for (const records of this.byTarget.values()) {
      records.sort((a, b) => a.position - b.position);
      for (let at = 0; at < records.length; at += LINES_AT_ONCE)
        yield records.slice(at, at + LINES_AT_ONCE).reduce((text, { line }) => `${text}${line}\n`, '');
    }
  }
}
