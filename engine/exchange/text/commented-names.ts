import { isNamesComment, splitNames } from '../../format/names-comment';
import { namesFault } from '../../polyhedron/names';
import type { Polyhedron } from '../../polyhedron/polyhedron';

/** For a format without names, our export lists them in a comment. This gives them back. */
export function withCommentedNames(polyhedron: Polyhedron, text: string): Polyhedron {
  const lines = (text.match(/^\*.*/gm) ?? []).filter(isNamesComment);
  const names = splitNames(lines.map((line) => line.slice(line.indexOf(':') + 1)).join('\n'));
  return polyhedron.names || namesFault(names, polyhedron.variables) ? polyhedron : { ...polyhedron, names };
}
