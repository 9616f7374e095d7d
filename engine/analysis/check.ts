import { completed, readAny, type Readable } from '../exchange/read-any';
import type { Finding } from '../finding';
import type { Encoding } from '../format/decode';
import type { Run } from '../run';
import { analyse } from './analyse';
import { Analysis, cutShortBy, isLimit } from './analysis';

/** All findings about a text, as the editor shows them. When a limit is reached, a finding says so. */
export async function check(
  text: string,
  options: Omit<Readable, 'name' | 'text'> & { readonly fileName?: string; readonly encoding?: Encoding },
  run: Run,
): Promise<Finding[]> {
  const file = await completed(readAny({ ...options, name: options.fileName ?? '', text }), {}, run);
  // How a file is saved matters to cddlib and lrs alone.
  const analysis = new Analysis(file, file.reader ? 'plain' : options.encoding);
  try {
    await analyse(analysis.file, run, (news) => analysis.take(news));
    analysis.end();
  } catch (error) {
    if (!isLimit(error)) throw error;
    analysis.end(cutShortBy(error));
  }
  // Our fixes write our own syntax.
  return file.reader
    ? analysis.findings.map((finding) => ({ ...finding, fixes: undefined }))
    : analysis.findings;
}
