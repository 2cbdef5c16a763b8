import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

test.each([
  ['arithmetic', '8 - 3 - 2 * (1.5 + -4)', '= 10\n'],
  ['json', '{"on": tru}', 'Edits needed: 1\n{"on": tru-}\n{"on": true}\n'],
  ['english', 'I saw the man on a hill with the telescope', 'Readings: 5\n'],
  ['hairpin', 'GGCACUUCGGUGCC', '(((((....)))))'],
])('the %s example runs on the built package', (name, input, expected) => {
  const script = fileURLToPath(new URL(`../../examples/grammars/${name}.js`, import.meta.url));
  expect(execFileSync(process.execPath, [script, input], { encoding: 'utf8' })).toContain(expected);
});
