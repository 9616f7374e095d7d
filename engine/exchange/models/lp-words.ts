// The words of CPLEX's LP format, which its reader and its exporter share.

/** The keywords that start each section, in any letter case. */
const SECTIONS = {
  refused: 'general[ \\t]+constraints?|gen[ \\t]+cons|genc|sos[12]?|pwl(?:obj)?|scenario',
  maximize: 'max(?:imi[sz]e|imum)?',
  minimize: 'min(?:imi[sz]e|imum)?',
  constraints: 'subject[ \\t]+to|such[ \\t]+that|s\\.t\\.?|st\\.?|lazy[ \\t]+constraints',
  cuts: 'user[ \\t]+cuts',
  bounds: 'bounds?',
  integers: 'gen(?:erals?)?|int(?:egers?)?',
  binaries: 'bin(?:ary|aries)?',
  semicontinuous: 'semi(?:-continuous|-integers?|s)?',
  end: 'end',
};

export type Section = keyof typeof SECTIONS;

/** CPLEX, Gurobi and HiGHS take a bound from this size on for infinite. */
export const HUGE = 10n ** 20n;

/** What a name may hold besides letters and digits. */
export const NAME_SYMBOLS = '!"#$%&()/,.;?@_`\'{}|~';

/** A keyword that is not the start of a longer name, a label or a bound. */
export const KEYWORD = new RegExp(
  `(?:${Object.values(SECTIONS).join('|')})(?=[\\s\\\\]|$|:[ \\t]*$)(?![ \\t]*(?:[<>=]|:[ \\t]*\\S|free\\b))`,
  'imy',
);
export const INFINITE = /inf(?:inity)?(?![\w([])/iy;

export function sectionOf(word: string): Section | undefined {
  return (Object.keys(SECTIONS) as Section[]).find((section) =>
    new RegExp(`^(?:${SECTIONS[section]})$`, 'i').test(word),
  );
}
