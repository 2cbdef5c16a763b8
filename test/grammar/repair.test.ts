import { readFileSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { Budget } from '../../src/base/budget';
import { compileGrammar } from '../../src/grammar';
import { binarize } from '../../src/grammar/binarize';
import { Form } from '../../src/grammar/form';
import { nearestByCharts } from '../../src/grammar/repair/nearest';
import { Prices } from '../../src/grammar/repair/prices';
import { nearestByTable } from '../../src/grammar/repair/table';
import { readSentence } from '../../src/grammar/sentence';
import { readGrammar } from '../../src/grammar/text/read';
import { forGrammars, useBackend, wordsUpTo } from './brute-force';

afterEach(() => vi.restoreAllMocks());

const json = compileGrammar(readFileSync(new URL('../../examples/grammars/json.cfg', import.meta.url), 'utf8'));

/** A hundred for each edit, and one more for each symbol of `input` that is lost. */
function priceOf(input, word) {
  let row = Array.from({ length: word.length + 1 }, (_, j) => 100 * j);
  for (const letter of input) {
    const next = [row[0] + 101];
    for (let j = 0; j < word.length; j++) {
      next.push(Math.min(row[j] + (letter === word[j] ? 0 : 101), row[j + 1] + 101, next[j] + 100));
    }
    row = next;
  }
  return row[word.length];
}

function applied(input, { output, edits }) {
  const symbols = input.split('');
  for (const { start, end, outputStart, outputEnd } of edits.toReversed()) {
    symbols.splice(start, end - start, output.slice(outputStart, outputEnd));
  }
  return symbols.join('');
}

test('no equally near word keeps more, and the edits lead to the output', () => {
  forGrammars(100, {}, (grammar, _, random) => {
    const language = wordsUpTo(6).filter((word) => grammar.accepts(word));
    for (const length of language.length > 0 ? [0, 1, 2, 3, 4, 5] : []) {
      const input = random.text(length, [...'aaabbbc']);
      const repair = grammar.repair(input, { edits: true });
      const lost = repair.edits.filter(({ type }) => type !== 'insert').length;
      expect(100 * repair.distance + lost).toBeLessThanOrEqual(Math.min(...language.map((w) => priceOf(input, w))));
      expect([repair.edits.length, applied(input, repair)]).toEqual([repair.distance, repair.output]);
    }
  });
});

test.each(['wasm', 'js'])('charts by level give what the table does, on %s', (backend) => {
  useBackend(backend);
  let compared = 0;
  forGrammars(100, {}, ({ source }, _, random) => {
    const prices = new Prices(new Form(binarize(readGrammar(source), 'characters')));
    for (const length of prices.form.rules.length > 0 ? [1, 2, 4, 7, 12] : []) {
      const sentence = readSentence(prices.form, random.text(length, [...'aaaaabbbbbc']));
      const expected = nearestByTable(prices, sentence, new Budget());
      if (expected.distance > 5) continue;
      expect(nearestByCharts(prices, sentence, new Budget(), Infinity), source).toEqual(expected);
      compared++;
    }
  });
  expect(compared).toBeGreaterThan(200);
});

test('the edits are there only when asked for, and index what the caller passed', () => {
  const grammar = compileGrammar("s -> '(' [a-z😀]+ ')'");
  const edit = (type, start, end, outputStart, outputEnd) => ({ type, start, end, outputStart, outputEnd });
  expect(grammar.repair('(hi')).toStrictEqual({ distance: 1, output: '(hi)' });
  expect(grammar.repair('😀🙂i)!', { edits: true }).edits).toEqual([
    edit('insert', 0, 0, 0, 1),
    edit('replace', 2, 4, 3, 4),
    edit('delete', 6, 7, 6, 6),
  ]);
  expect(grammar.repair(['(', '😀'], { edits: true }).edits).toEqual([edit('insert', 2, 2, 2, 3)]);
  expect(grammar.repair('(a)', { edits: true }).edits).toEqual([]);
  expect(() => grammar.repair('', { edits: 1 })).toThrow('edits must be true or false');
});

test('a few edits in a document need no table, and many are refused', () => {
  const text = JSON.stringify(Array.from({ length: 100 }, (_, id) => ({ id, name: 'Ada L', on: [true, -1.5] })));
  const broken = text.replace('"id":7,', '"id"7,').replace('"id":70,', '"id":70,,');
  const { distance, output } = json.repair(broken);
  expect([text.length > 4000, distance, JSON.parse(output).length]).toEqual([true, 2, 100]);
  expect(() => json.repair(text.replaceAll(',', '\0'))).toThrow(expect.objectContaining({ option: 'maxMemory' }));
});
