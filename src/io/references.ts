// Targets as SAM names them. VCF has the same rules.
import { describe, outOfRange } from '../base/check';
import { checkRecord, type Target } from './fields';

/** A target's id with `_` for each character that the name of a reference may not have. */
export function referenceName(id: string, format = 'SAM'): string {
  if (/^([*=]|$)/.test(id)) throw outOfRange(`a target's id in ${format}`, 'a name not starting with * or =', id);
  return id.replace(/[^\w!#$%&*+./:;=?@^|~-]/g, '_');
}

/** Each one's name and length. There are no empty references, and nothing maps to one. */
export function referencesOf(targets: Iterable<Target>, format = 'SAM'): [string, number][] {
  const ids = new Map<string, string>();
  const references: [string, number][] = [];
  for (const target of targets) {
    checkRecord('each target', target);
    const name = referenceName(target.id, format);
    const earlier = ids.get(name);
    if (earlier !== undefined) {
      const both = `${describe(earlier)} and ${describe(target.id)} are both written ${describe(name)}: rename one`;
      const clash = earlier === target.id ? `${describe(earlier)} comes twice` : both;
      throw new RangeError(`${format} needs distinct target ids, but ${clash}`);
    }
    ids.set(name, target.id);
    if (target.sequence.length > 0) references.push([name, target.sequence.length]);
  }
  return references;
}
