// What a file says about symmetry: that its rows only stand for their orbits, or SymPol's group after `end`.
import { PolyhedraError } from '../errors';
import { counted } from '../words';
import type { Lines, Span } from './lines';
import type { Passage } from './statements';

export const UP_TO_SYMMETRY = 'up_to_symmetry';

export const NOT_THE_WHOLE_SET =
  'Each row stands for its whole orbit, so these rows alone are another set. ' +
  'To get all rows, convert the source again, as "orbits --expand" does.';

/** Our keyword, or the comment with which SymPol says the same. */
export function markOfOrbits({ statements, comments }: Passage, text: string): Span | undefined {
  return (
    statements.find(({ keyword }) => keyword.name === UP_TO_SYMMETRY) ??
    comments.find(({ start, end }) => /^\*+\s*UP TO SYMMETRY\s*$/.test(text.slice(start, end)))
  );
}

/** The heading "permutation group" with the lines of numbers below it, if it starts here. */
export function groupAt(text: string, start: number): Span | undefined {
  const heading = /permutation[^\S\r\n]+group\b[\d\s,()]*/iy;
  heading.lastIndex = start;
  const section = heading.exec(text)?.[0];
  return section === undefined ? undefined : { start, end: start + section.trimEnd().length };
}

/**
 * The generators as the image of every row, from 0. The section has their number, one line of cycles for each,
 * such as `2 3,5 9`, and then a base, which only speeds SymPol up.
 */
export function readGroup(section: Span, rowCount: number, lines: Lines): number[][] {
  const fail = (why: string): never => {
    const line = lines.position(section.start).line + 1;
    throw new PolyhedraError('input', `The permutation group at line ${line} cannot be read: ${why}.`);
  };
  const body = lines.text.slice(section.start, section.end).replace(/^\D*/, '');
  const [count, ...rest] = body.split(/\s*[\r\n]\s*/);
  if (!/^\d+$/.test(count)) fail('the number of generators must come first, alone on its line');
  if (rest.length < Number(count))
    fail(`it promises ${counted(Number(count), 'generator')}, and has ${counted(rest.length, 'line')}`);
  const [baseLength = '0', ...base] = rest.slice(Number(count)).flatMap((line) => line.split(/\s+/));
  if (base.length !== Number(baseLength) || !base.every((point) => Number(point) > 0))
    fail(`its ${counted(Number(count), 'generator')} are followed by no base`);

  return rest.slice(0, Number(count)).map((line, generator) => {
    const images = Array.from({ length: rowCount }, (_, row) => row);
    const seen = new Set<number>();
    if (!/\d\D+\d/.test(line)) fail(`generator ${generator + 1} has no cycle`);
    for (const cycle of line.split(/[,()]/)) {
      const rows = (cycle.match(/\d+/g) ?? []).map(Number);
      rows.forEach((row, place) => {
        if (row < 1 || row > rowCount)
          fail(`generator ${generator + 1} names row ${row}, and the rows are 1 to ${rowCount}`);
        if (seen.has(row)) fail(`generator ${generator + 1} names row ${row} twice`);
        seen.add(row);
        images[row - 1] = rows[(place + 1) % rows.length] - 1;
      });
    }
    return images;
  });
}
