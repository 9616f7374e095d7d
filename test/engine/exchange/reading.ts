// What a text is read as, in forms that a test can state in a line.
import { parse, read, write } from '../../../engine';

/** The rows as they are written, between bars. A linearity row comes first, after "=". */
export function rowsIn(text, options = {}) {
  const polyhedron = read(text, options);
  const lines = write(polyhedron).trimEnd().split('\n');
  const rows = lines.slice(lines.indexOf('begin') + 2, -1);
  return rows.map((row, index) => (index < polyhedron.linearity.length ? `=${row}` : row)).join('|');
}

export function warningsOf(text, options = {}) {
  return parse(text, options).findings.flatMap(({ severity, message }) =>
    severity === 'warning' ? message : [],
  );
}

/** "line:column message" */
export function faultOf(text, options = {}) {
  const error = parse(text, options).findings.find(({ severity }) => severity === 'error');
  return error
    ? `${error.range.start.line + 1}:${error.range.start.character + 1} ${error.message}`
    : 'no error';
}
