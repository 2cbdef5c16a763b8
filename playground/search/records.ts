// Records with several fields and in several scripts, from the names that the browser itself knows.

export interface NamedThing {
  name: string;
  kind: string;
  code: string;
  /** Its names in other languages. */
  abroad: string[];
}

const LANGUAGES = ['de', 'es', 'fr', 'ru', 'ja', 'ko', 'zh'];
const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

function named(kind: string, type: Intl.DisplayNamesType, codes: string[]): NamedThing[] {
  const [english, ...others] = ['en', ...LANGUAGES].map(
    (locale) => new Intl.DisplayNames(locale, { type, fallback: 'none' }),
  );
  // Old codes have the names of the codes that replaced them.
  const isCurrent = (code: string): boolean =>
    type === 'currency' || Intl.getCanonicalLocales(type === 'region' ? `en-${code}` : code)[0].endsWith(code);
  return codes.filter(isCurrent).flatMap((code) => {
    const name = english.of(code);
    const abroad = [...new Set(others.flatMap((names) => names.of(code) ?? []))].filter((other) => other !== name);
    return name ? { name, kind, code, abroad } : [];
  });
}

export function namedThings(): NamedThing[] {
  const pairs = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
  return [
    ...named('country or region', 'region', pairs),
    ...named(
      'language',
      'language',
      pairs.map((code) => code.toLowerCase()),
    ),
    ...named('currency', 'currency', Intl.supportedValuesOf('currency')),
  ];
}
