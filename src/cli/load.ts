// Start-up time is most of a tiny job. `require` loads a module when it is first needed, and is much faster than
// `import`, which also evaluates every lazy export of Node's own modules.
import { createRequire } from 'node:module';

interface Modules {
  'node:fs': typeof import('node:fs');
  'node:os': typeof import('node:os');
  'node:tty': typeof import('node:tty');
  'node:util': typeof import('node:util');
  'node:zlib': typeof import('node:zlib');
  'cli-progress': typeof import('cli-progress');
  commander: typeof import('commander');
  piscina: typeof import('piscina');
}

export const load: <Name extends keyof Modules>(name: Name) => Modules[Name] = createRequire(import.meta.url);
