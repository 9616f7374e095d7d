import { runTask } from '../runs';

/** The text of an operation's answer for the text of a file, and the warnings on the way. */
export async function answer(operation: string, text: string, rest = {}) {
  const warnings: { code: string; message: string }[] = [];
  const onNote = ({ finding }) => finding.severity === 'warning' && warnings.push(finding);
  const { chunks } = await runTask({ operation, source: { name: 'input', text }, ...rest }, { onNote });
  const written = Buffer.concat([...chunks]).toString();
  const rows = /^begin\n.*\n([^]*)^end$/m.exec(written)?.[1].split('\n').slice(0, -1);
  return { text: written, rows, warnings };
}
