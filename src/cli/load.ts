// Start-up time is most of a tiny job. `require` loads a module when it is first needed, and is much faster than
// `import`, which also evaluates every lazy export of Node's own modules. The build supplies it.

interface Modules {
  'node:fs': typeof import('node:fs');
  'node:os': typeof import('node:os');
  'node:path': typeof import('node:path');
  'node:tty': typeof import('node:tty');
  'node:util': typeof import('node:util');
  'node:v8': typeof import('node:v8');
  'node:worker_threads': typeof import('node:worker_threads');
  'node:zlib': typeof import('node:zlib');
  'cli-progress': typeof import('cli-progress');
  'csv-parse/sync': typeof import('csv-parse/sync');
  'csv-stringify/sync': typeof import('csv-stringify/sync');
}

export const load: <Name extends keyof Modules>(name: Name) => Modules[Name] = require;
