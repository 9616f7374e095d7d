// The keywords of PORTA, and those that PANDA adds to them.

const PORTA = {
  dimension: 'DIM',
  points: 'CONV_SECTION',
  rays: 'CONE_SECTION',
  inequalities: 'INEQUALITIES_SECTION',
  comment: 'COMMENT',
  valid: 'VALID',
  elimination: 'ELIMINATION_ORDER',
  bounds: 'LOWER_BOUNDS|UPPER_BOUNDS',
  end: 'END',
};

/** In any letter case, and alone on their line. */
const PANDA = {
  dimension: 'dim(?:ension)?',
  names: 'names?_section|names|ind(?:ex|ices)(?:_section)?',
  maps: 'maps?_section|maps',
  points: 'vertices|conv_section|convex_hull(?:_section)?',
  rays: 'rays|cone_section|conical_hull(?:_section)?',
  equations: 'equations?_section|equations',
  inequalities: 'inequalit(?:y|ies)_section|inequalities',
  end: 'end',
};

export type Section = keyof typeof PORTA | keyof typeof PANDA;

const REDUCED = 'reduced[ \\t_]+';
const PORTA_WORDS = Object.values(PORTA).join('|');
const PANDA_LINE = `(?:${REDUCED})?(?:${Object.values(PANDA).join('|')})(?:[ \\t]*:)?[ \\t]*$|dim(?:ension)?(?=[ \\t]*[=:\\d])`;

export const PORTA_KEYWORD = new RegExp(`(?:${PORTA_WORDS})\\b`, 'y');
export const PANDA_KEYWORD = new RegExp(PANDA_LINE, 'imy');

export function sectionOf(keyword: string): { section: Section; isReduced: boolean } {
  const word = keyword.replace(/[\s:]+$/, '');
  const plain = word.replace(new RegExp(`^${REDUCED}`, 'i'), '');
  const [section] = [...Object.entries(PANDA), ...Object.entries(PORTA)].filter(([, pattern]) =>
    new RegExp(`^(?:${pattern})$`, 'i').test(plain),
  )[0];
  return { section: section as Section, isReduced: plain !== word };
}

/** Whether a line holds a keyword that PORTA lacks, before PORTA's END and outside its comment. */
export function hasPandaKeyword(text: string): boolean {
  let isInComment = false;
  for (const [line] of text.matchAll(new RegExp(`^[ \\t]*(?:${PANDA_LINE}|comment\\b)`, 'gim'))) {
    const word = line.trim();
    if (word === 'END') return false;
    if (new RegExp(`^(?:${PORTA_WORDS})$`).test(word)) isInComment = word === 'COMMENT';
    else if (!isInComment && !/^(end|comment|dim)/i.test(word)) return true;
  }
  return false;
}
