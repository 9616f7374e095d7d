import type { Finding } from '../finding';
import type { Encoding } from '../format/decode';
import { parse, type ParseOptions } from '../format/parse';
import type { Run } from '../run';
import { analyse } from './analyse';
import { Analysis, cutShortBy, isLimit } from './analysis';

/** All findings about a text, as the editor shows them. When a limit is reached, a finding says so. */
export async function check(
  text: string,
  options: ParseOptions & { readonly encoding?: Encoding },
  run: Run,
): Promise<Finding[]> {
  const analysis = new Analysis(parse(text, options), options.encoding);
  try {
    await analyse(analysis.file, run, (news) => analysis.take(news));
    analysis.end();
  } catch (error) {
    if (!isLimit(error)) throw error;
    analysis.end(cutShortBy(error));
  }
  return analysis.findings;
}
