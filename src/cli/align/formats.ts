// An alignment, or a bare distance or score, in each output format.

import { formatAlignment } from '../../align/format';
import type { Alignment } from '../../compare/alignment';
import type { Query, Target } from '../../io/fields';
import { formatPaf } from '../../io/paf';
import { formatSam, formatSamHeader } from '../../io/sam';
import { cell, paint } from '../terminal';
import type { AlignJob } from './job';

const PATH_COLUMNS =
  'queryStart queryEnd targetStart targetEnd strand matches mismatches insertions deletions identity cigar';

const valueName = (job: AlignJob): string => (job.options.scoring ? 'score' : 'distance');

export function headerOf(job: AlignJob): string {
  if (job.format === 'sam') return formatSamHeader(job.targets);
  if (job.format !== 'tsv') return '';
  return `${['query', 'target', valueName(job), ...(job.distanceOnly ? [] : PATH_COLUMNS.split(' '))].join('\t')}\n`;
}

/** Mismatches in red and gaps in yellow, going by the line of marks in each block. */
function colored(text: string): string {
  return text.replace(/^(query +\d+ )(\S+)( \d+)\n(.*)\n(target +\d+ )(\S+)/gm, (_, ...parts: string[]) => {
    const [topStart, top, topEnd, marks, bottomStart, bottom] = parts;
    const tint = (letters: string): string =>
      letters.replace(/./g, (letter, at) => {
        const mark = marks[topStart.length + at];
        return mark === '|' ? letter : paint(mark === '.' ? 'red' : 'yellow', letter);
      });
    return `${topStart}${tint(top)}${topEnd}\n${marks}\n${bottomStart}${tint(bottom)}`;
  });
}

function heading(job: AlignJob, value: number, query: Query, target: Target): string {
  const names = `${cell(query.id)} against ${cell(target.id)}`;
  return `${job.color ? paint('bold', names) : names}: ${valueName(job)} ${value}`;
}

function pretty(job: AlignJob, value: number, alignment: Alignment, query: Query, target: Target): string {
  const { matches, mismatches, insertions, deletions, identity, strand } = alignment;
  // Rounded down, so that only a perfect match shows as 100%.
  const percent = (Math.floor(identity * 1e4 + 1e-9) / 100).toFixed(2);
  const counts = `matches ${matches}, mismatches ${mismatches}, insertions ${insertions}, deletions ${deletions}`;
  const summary = `${heading(job, value, query, target)}\nstrand ${strand}, identity ${percent}%, ${counts}\n\n`;
  if (alignment.cigar === '') return summary;
  const lines = formatAlignment(alignment, query.sequence, target.sequence, { width: job.width });
  return `${summary}${job.color ? colored(lines) : lines}\n\n`;
}

export function formatValue(job: AlignJob, value: number, query: Query, target: Target): string {
  if (job.format === 'tsv') return `${cell(query.id)}\t${cell(target.id)}\t${value}\n`;
  if (job.format === 'pretty') return `${heading(job, value, query, target)}\n`;
  return `${JSON.stringify({ query: query.id, target: target.id, [valueName(job)]: value })}\n`;
}

export function formatPath(job: AlignJob, found: Alignment, query: Query, target: Target, secondary = false): string {
  const value = found.score ?? found.distance;
  switch (job.format) {
    case 'sam':
      return formatSam(found, query, target, { secondary });
    case 'paf':
      return formatPaf(found, query, target, { secondary });
    case 'json':
      return `${JSON.stringify({ query: query.id, target: target.id, ...found })}\n`;
    case 'pretty':
      return pretty(job, value, found, query, target);
    case 'tsv':
      return (
        `${cell(query.id)}\t${cell(target.id)}\t${value}\t${found.queryStart}\t${found.queryEnd}\t` +
        `${found.targetStart}\t${found.targetEnd}\t${found.strand}\t${found.matches}\t${found.mismatches}\t` +
        `${found.insertions}\t${found.deletions}\t${Math.round(found.identity * 1e6) / 1e6}\t${found.cigar}\n`
      );
  }
}

/** Only SAM has a line for a query that aligned nowhere. */
export function formatUnmapped(job: AlignJob, query: Query): string {
  return job.format === 'sam' ? formatSam(null, query) : '';
}
