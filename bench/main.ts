// `npm run bench`. docs/benchmarks.md describes the method.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InvalidArgumentError, program } from 'commander';
import { loadFile } from './javascript';
import { describeMachine } from './machine';
import { manifest, rootPath } from './paths';
import { drawChart } from './report/chart';
import { rowAsText } from './report/format';
import { rewritePage } from './report/page';
import { FULL_EFFORT, QUICK_EFFORT, type Results, type Row } from './row';
import { ROWS } from './rows';
import { type Entrant, isFaulty, runRow } from './run';

interface Flags {
  quick?: boolean;
  list?: boolean;
  contender?: string;
  cap?: number;
  json: string;
  update?: boolean;
  docs?: boolean;
}

const CHART_FILE = 'benchmarks.svg';

/** npm runs scripts from the package's root, and tells in INIT_CWD where the user stood. */
const userPath = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);

function milliseconds(seconds: string): number {
  const ms = Math.round(Number(seconds) * 1000);
  if (!(ms >= 1 && ms < 2 ** 30)) throw new InvalidArgumentError('Write a positive number of seconds.');
  return ms;
}

function chooseRows(filters: string[], quick?: boolean): Row[] {
  const offered = ROWS.filter((row) => row.quick || !quick);
  const idle = filters.find((filter) => !offered.some(({ id }) => id.includes(filter)));
  if (idle !== undefined) throw new Error(`no ${quick ? 'quick ' : ''}row has "${idle}" in its name; see --list`);
  return offered.filter(({ id }) => filters.length === 0 || filters.some((filter) => id.includes(filter)));
}

async function readEntrant(file: string, rows: Row[]): Promise<Entrant> {
  if (!existsSync(file)) throw new Error(`there is no file ${file}`);
  const exports = Object.keys(await loadFile<object>(file));
  if (rows.some(({ own }) => own?.needs.every((name) => exports.includes(name)))) return { file, exports };
  throw new Error(`${file} exports nothing that these rows call, such as distance(query, target)`);
}

function readResults(path: string): Results {
  if (!existsSync(path)) throw new Error(`there are no results in ${path}: run the benchmark first`);
  return JSON.parse(readFileSync(path, 'utf8'));
}

async function measure(rows: Row[], { quick = false, contender, cap, json, update }: Flags): Promise<void> {
  if (!existsSync(rootPath(manifest.module))) throw new Error('the package is not built: run npm run build');
  const entrant = contender === undefined ? undefined : await readEntrant(contender, rows);
  const usual = quick ? QUICK_EFFORT : FULL_EFFORT;
  const effort = { ...usual, capMs: cap ?? usual.capMs };
  const earlier = update ? readResults(json) : undefined;
  const results: Results = { ...describeMachine(), quick: quick || Boolean(earlier?.quick), rows: [] };
  const byId = new Map(earlier?.rows.map((row) => [row.id, row]));
  console.log(`${results.machine}, Node ${results.versions.Node}\n`);

  mkdirSync(dirname(json), { recursive: true });
  for (const row of rows) {
    const result = await runRow(row, effort, entrant);
    console.log(rowAsText(result));
    // Written after every row, so that an interrupted run keeps what it has.
    byId.set(row.id, result);
    results.rows = ROWS.flatMap(({ id }) => byId.get(id) ?? []);
    writeFileSync(json, `${JSON.stringify(results, null, 2)}\n`);
  }
  console.log(`Results are in ${json}`);
  checkSound(results);
}

function checkSound({ rows }: Results): void {
  const faulty = rows.filter(isFaulty).map(({ id }) => id);
  if (faulty.length > 0) throw new Error(`answers differ or a contender failed in ${faulty.join(', ')}`);
}

function writeDocs(results: Results): void {
  checkSound(results);
  const absent = ROWS.find(({ id }) => !results.rows.some((row) => row.id === id));
  if (results.quick || absent) {
    throw new Error(
      `the docs need a full run, but these results ${results.quick ? 'are quick' : `lack ${absent?.id}`}`,
    );
  }
  const pagePath = rootPath('docs/benchmarks.md');
  writeFileSync(pagePath, rewritePage(readFileSync(pagePath, 'utf8'), results));
  writeFileSync(rootPath('docs', CHART_FILE), drawChart(results));
  console.log(`Rewrote docs/benchmarks.md and docs/${CHART_FILE}`);
}

await program
  .name('npm run bench --')
  .description('Times the built package beside the reference and other libraries, and checks that all agree.')
  .argument('[filters...]', 'run only the rows whose name holds one of these')
  .option('--quick', 'only the small rows, timed briefly')
  .option('--list', 'name the rows, and run nothing')
  .option('--contender <file>', 'a module of your own, to run beside the others', userPath)
  .option('--cap <seconds>', 'stop a slow call after this long (default: 5)', milliseconds)
  .option('--json <file>', 'where the results go', userPath, rootPath('bench/results/latest.json'))
  .option('--update', 'keep the other rows that the results already hold')
  .option('--docs', 'run nothing; rewrite docs/benchmarks.md and its chart from the results')
  .action(async (filters: string[], flags: Flags) => {
    if (flags.docs) return writeDocs(readResults(flags.json));
    const rows = chooseRows(filters, flags.quick);
    if (flags.list) return console.log(rows.map(({ id, title }) => `${id.padEnd(44)}${title}`).join('\n'));
    await measure(rows, flags);
  })
  .parseAsync()
  .catch((error: Error) => program.error(`error: ${error.message}`));
