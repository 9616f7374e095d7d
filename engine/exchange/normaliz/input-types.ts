// What each of Normaliz's input types means for the set.

export type Role =
  | 'inequality'
  | 'equation'
  | 'generator'
  | 'line'
  /** The set lies in the span of these rows, moved by the offset. */
  | 'lattice'
  | 'offset'
  | 'signs'
  | 'dehomogenization'
  | 'grading'
  | 'projection'
  | 'open facets'
  | 'none';

export interface InputType {
  readonly role: Role;
  /** Columns beyond `amb_space`. */
  readonly extra?: number;
  /** Our leading entry, unless the last column holds it. */
  readonly lead?: bigint;
  readonly isVector?: true;
  /** What the user must hear if it has rows. */
  readonly warning?: string;
}

export const RELAXED = 'It picks lattice points, and the set here has all real points.';
const LATTICE = 'Only the span of the lattice is used, since the set here has all real points.';
const EXCLUDED = 'The excluded faces are kept, since a polyhedron is closed.';

const GENERATORS: InputType = { role: 'generator', lead: 0n };
const MONOID: InputType = { ...GENERATORS, warning: LATTICE };
const SPAN: InputType = { role: 'lattice', lead: 0n, warning: LATTICE };
const OFFSET: InputType = { role: 'offset', lead: 1n, isVector: true };

export const TYPES = new Map<string, InputType>([
  ['cone', GENERATORS],
  ['integral_closure', GENERATORS],
  ['extreme_rays', GENERATORS],
  ['cone_and_lattice', MONOID],
  ['normalization', MONOID],
  ['monoid', MONOID],
  ['subspace', { role: 'line', lead: 0n }],
  ['maximal_subspace', { role: 'line', lead: 0n }],
  ['vertices', { role: 'generator', extra: 1 }],
  ['polyhedron', { role: 'generator', extra: 1 }],
  ['polytope', { ...GENERATORS, extra: -1 }],
  ['rees_algebra', { ...GENERATORS, extra: -1 }],
  ['inequalities', { role: 'inequality', lead: 0n }],
  ['support_hyperplanes', { role: 'inequality', lead: 0n }],
  ['strict_inequalities', { role: 'inequality', lead: -1n }],
  ['inhom_inequalities', { role: 'inequality', extra: 1 }],
  ['excluded_faces', { role: 'inequality', lead: 0n, warning: EXCLUDED }],
  ['inhom_excluded_faces', { role: 'inequality', extra: 1, warning: EXCLUDED }],
  ['equations', { role: 'equation', lead: 0n }],
  ['inhom_equations', { role: 'equation', extra: 1 }],
  ['signs', { role: 'signs', lead: 0n, isVector: true }],
  ['strict_signs', { role: 'signs', lead: -1n, isVector: true }],
  ['lattice', SPAN],
  ['rational_lattice', SPAN],
  ['generated_lattice', SPAN],
  ['saturation', { role: 'lattice', lead: 0n }],
  ['offset', OFFSET],
  ['rational_offset', OFFSET],
  ['congruences', { role: 'none', extra: 1, warning: `A congruence is passed over. ${RELAXED}` }],
  ['inhom_congruences', { role: 'none', extra: 2, warning: `A congruence is passed over. ${RELAXED}` }],
  ['dehomogenization', { role: 'dehomogenization', lead: -1n, isVector: true }],
  ['grading', { role: 'grading', isVector: true }],
  ['projection_coordinates', { role: 'projection', isVector: true }],
  ['open_facets', { role: 'open facets', isVector: true }],
  ['hilbert_basis_rec_cone', { role: 'none' }],
  ['gb_weight', { role: 'none', isVector: true }],
]);

/** Each takes one number, and leaves the set as it is. */
export const SETTING =
  /^(expansion_degree|nr_coeff_quasipol|face_codim_bound|autom_codim_bound_(vectors|mult)|decimal_digits|block_size_hollow_tri|gb_degree_bound|gb_min_degree)$/;

/** Goals and options are written like this, and input types in lower case. */
export const GOAL =
  /^[A-Z][A-Z_\d]*[a-z]\w*$|^(HSOP|SCIP|GMP|LLL|no_coord_transf|convert_equations|list_polynomials)$/;

const IDEAL = 'Its cone depends on coordinates that Normaliz chooses';
export const REASONS_TO_REFUSE = new Map([
  ['lattice_ideal', IDEAL],
  ['toric_ideal', IDEAL],
  ['normal_toric_ideal', IDEAL],
  ['number_field', 'Only rational numbers are read'],
  ['polynomial_equations', 'It is not linear'],
  ['polynomial_inequalities', 'It is not linear'],
]);
