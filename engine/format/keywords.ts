import { DASHES } from './characters';

/** What follows a keyword: a count and that many indices, one number for each column, or loose numbers. */
export type Arguments = 'none' | 'list' | 'row' | 'numbers';

/**
 * What we do with a keyword. It shapes the set, tunes the engine, or asks a question that has its own command.
 * The others we leave aside: they would change another tool's answer, or else only its run and its reports.
 */
export type Role = 'structure' | 'engine' | 'question' | 'changes-answer' | 'harmless';

export interface Keyword {
  readonly name: string;
  readonly role: Role;
  readonly takes: Arguments;
  readonly meaning: string;
}

type Entry = readonly [names: string, takes: Arguments, meaning: string];

const ENTRIES: Record<Role, readonly Entry[]> = {
  structure: [
    ['H-representation', 'none', 'The rows are inequalities: `b a₁ … aₙ` means b + a·x ≥ 0.'],
    ['V-representation', 'none', 'The rows are generators: `1 v₁ … vₙ` is a point, and `0 r₁ … rₙ` a ray.'],
    ['hull', 'none', 'Alone on a line, an old way to say V-representation.'],
    ['linearity', 'list', 'A count, then that many row numbers. These rows are equations (H) or lines (V).'],
    ['equality partial_enumeration', 'list', 'Another name for linearity, which only cddlib knows.'],
    ['nonnegative', 'none', 'Adds x ≥ 0 for every variable of an H-representation.'],
    ['up_to_symmetry', 'none', 'Each row stands for its whole orbit. No command takes these rows for a set.'],
    ['begin', 'none', 'Opens the matrix. The size line follows: rows, columns (variables + 1), number type.'],
    ['end', 'none', 'Closes the matrix. Options may follow, one on a line.'],
  ],
  engine: [
    ['minindex', 'none', 'Adds the rows from first to last.'],
    ['maxindex', 'none', 'Adds the rows from last to first.'],
    ['lexmin', 'none', 'Adds the rows in rising lexicographic order.'],
    ['lexmax', 'none', 'Adds the rows in falling lexicographic order.'],
    ['random', 'numbers', 'Adds the rows in a random order. A seed may follow.'],
    ['mincutoff', 'none', 'Always adds the row that cuts off the fewest rays.'],
    ['maxcutoff', 'none', 'Always adds the row that cuts off the most rays.'],
    ['algebraic', 'none', 'Tests the adjacency of two rays by a rank.'],
    [
      'combinatorial',
      'none',
      'Tests the adjacency of two rays by comparing their tight rows with all others.',
    ],
  ],
  question: [
    ['maximize', 'row', 'Asks for the greatest value of c₀ + c·x. One number for each column follows.'],
    ['minimize', 'row', 'Asks for the least value of c₀ + c·x. One number for each column follows.'],
    ['redund', 'numbers', 'Asks to remove redundant rows, from a first to a last row; `0 0` means all.'],
    ['redund_list', 'list', 'Asks to remove those of the listed rows that are redundant.'],
    ['project', 'list', 'Asks for the projection onto some variables: a count, then their numbers.'],
    ['eliminate', 'list', 'Asks to project some variables away: a count, then their numbers.'],
    ['volume', 'none', 'Asks for the volume.'],
    ['incidence', 'none', 'Asks, for each row of the result, which input rows it touches.'],
    ['input_incidence', 'none', 'Asks, for each input row, which rows of the result it touches.'],
    ['adjacency', 'none', 'Asks which rows of the result are neighbours.'],
    ['input_adjacency', 'none', 'Asks which input rows are neighbours.'],
  ],
  'changes-answer': [
    ['strict_inequality', 'list', 'cdd leaves out the generators that are tight on the listed rows.'],
    [
      'lponly lponly_d lponly_r lponly_rd lponly_b',
      'none',
      'lrs solves the linear program and nothing else.',
    ],
    ['preprojection', 'list', 'cdd prepares a projection along the listed variables.'],
    ['extract', 'list', 'lrs keeps the listed columns and removes the equations.'],
    ['voronoi', 'none', 'lrs lists the Voronoi vertices and rays of the points.'],
    ['find_interior', 'none', 'cdd looks for an interior point.'],
    ['facet_listing facet_listing_external', 'none', 'cdd+ tells which rows are facets.'],
    ['vertex_listing vertex_listing_external', 'none', 'cdd+ tells which rows are vertices.'],
    ['tope_listing', 'none', 'cdd+ lists the cells of the arrangement of hyperplanes.'],
    ['postanalysis', 'none', 'cdd makes side files from an answer that it has already.'],
    ['solve_rowsubproblem row_decomposition', 'numbers', 'cdd splits the problem by rows.'],
    ['zero_tolerance', 'numbers', 'cdd+ takes smaller floating-point values for zero.'],
    ['maxdepth mindepth', 'numbers', 'lrs visits only some depths of its search tree.'],
    ['maxoutput maxcobases', 'numbers', 'lrs stops after this many rows or cobases.'],
    ['bound truncate', 'numbers', 'lrs cuts its search short, and lists only a part.'],
    ['restart', 'numbers', 'lrs resumes an earlier run, and lists only the rest.'],
    ['estimates subtreesize', 'numbers', 'lrs estimates the size of the answer.'],
    ['countonly', 'none', 'lrs prints totals and no rows.'],
  ],
  harmless: [
    ['digits', 'numbers', 'One build of lrs limits its precision.'],
    ['nondegenerate', 'none', 'cdd takes it on trust that the input is not degenerate.'],
    ['allbases geometric', 'none', 'lrs repeats rows, for each basis or for each vertex of a ray.'],
    ['printcobasis printslack', 'numbers', 'lrs prints the tight or the slack rows beside its answer.'],
    ['triangulation', 'none', 'lrs prints the simplices of a triangulation.'],
    ['verbose debug verify_input show_tableau', 'numbers', 'cdd or lrs reports more.'],
    ['logfile_on logfile_off dynout_off stdout_off condensed_listing', 'none', 'cdd changes its reports.'],
    ['output_digits round_output_off', 'numbers', 'cdd+ changes how it prints numbers.'],
    ['mixcutoff lineshell initbasis_at_bottom', 'none', 'cdd changes its order of rows.'],
    ['dual_simplex criss-cross signpivot CMIalgorithm manual_pivot', 'none', 'cdd changes how it pivots.'],
    ['cache seed checkpoint integervertices', 'numbers', 'lrs tunes its run.'],
    ['startingcobasis dualperturb noredundcheck', 'numbers', 'lrs changes how it starts.'],
  ],
};

export const KEYWORDS: readonly Keyword[] = Object.entries(ENTRIES).flatMap(([role, entries]) =>
  entries.flatMap(([names, takes, meaning]) =>
    names.split(' ').map((name) => ({ name, role: role as Role, takes, meaning })),
  ),
);

export const NUMBER_TYPES = {
  integer: 'The entries are whole numbers.',
  rational: 'The entries are whole numbers or fractions such as `-5/2`.',
  real: 'The entries are decimals such as `0.25` or `1e-3`. We read each as the exact fraction that is written.',
} as const;

export type NumberType = keyof typeof NUMBER_TYPES;

const byName = new Map(KEYWORDS.map((keyword) => [keyword.name.toLowerCase(), keyword]));

/** In any letter case, and with any dash. */
export function keywordOf(word: string): Keyword | undefined {
  const name = word.toLowerCase().replace(DASHES, '-');
  return byName.get(name.startsWith('partial_enum') ? 'partial_enumeration' : name);
}

/** cddlib has no comments before `begin`: it obeys any word that starts with one of these. */
export function isObeyedByCddlib(word: string): boolean {
  return /^(begin|[HV]-representation|linearity|equality|partial_enum)/i.test(word);
}

export function isLinearity({ role, takes }: Keyword): boolean {
  return role === 'structure' && takes === 'list';
}

export function isRepresentation({ name }: Keyword): boolean {
  return name.endsWith('-representation');
}

/** The keyword that a word is most likely a slip for. */
export function nearestKeyword(word: string): Keyword | undefined {
  const name = word.toLowerCase();
  let least = name.length < 7 ? 2 : 3;
  let nearest: Keyword | undefined;
  for (const [other, keyword] of byName) {
    if (name.length < 4 || Math.abs(other.length - name.length) >= least) continue;
    const distance = editDistance(name, other);
    if (distance < least) [least, nearest] = [distance, keyword];
  }
  return nearest;
}

/** Letters put in, left out, changed or swapped. */
export function editDistance(first: string, second: string): number {
  let before: number[] = [];
  let previous = Array.from({ length: second.length + 1 }, (_, index) => index);
  for (let i = 1; i <= first.length; i++) {
    const current = [i];
    for (let j = 1; j <= second.length; j++) {
      const change = first[i - 1] === second[j - 1] ? 0 : 1;
      current[j] = Math.min(previous[j] + 1, current[j - 1] + 1, previous[j - 1] + change);
      const swapped = i > 1 && j > 1 && first[i - 1] === second[j - 2] && first[i - 2] === second[j - 1];
      if (swapped) current[j] = Math.min(current[j], before[j - 2] + 1);
    }
    [before, previous] = [previous, current];
  }
  return previous[second.length];
}
