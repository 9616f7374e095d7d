// Answers what the VS Code client asks for its peek and its picture.
import type { CancellationToken } from 'vscode-languageserver/node';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { PolyhedraError } from '../../engine/errors';
import { aligned } from '../../engine/format/align';
import { variableName } from '../../engine/format/formula';
import { blockAt } from '../../engine/format/parse';
import type { Origin } from '../../engine/preview/recall';
import type { RunOptions } from '../../engine/run';
import { computeTask } from '../commands/tasks';
import type { Context } from '../context';
import { quickFormula } from './hints';
import { circumstancesOf, explainAbsence } from './lenses';
import { askedBudgetOf, type Previews } from './previews';
import type { AnswerOf, ParametersOf, PreviewRequest } from './protocol';

export function answerRequests(context: Context, previews: Previews): void {
  const on = <Method extends PreviewRequest>(
    method: Method,
    answer: (
      document: TextDocument,
      parameters: ParametersOf<Method>,
      token: CancellationToken,
    ) => AnswerOf<Method> | Promise<AnswerOf<Method>>,
  ): void =>
    void context.connection.onRequest(
      method,
      (parameters: ParametersOf<Method>, token: CancellationToken): unknown => {
        const document = context.documents.get(parameters.uri);
        return document ? answer(document, parameters, token) : null;
      },
    );

  on('polyhedra/locate', (document, { position }) => {
    const file = context.parsed(document);
    const block = blockAt(file, position);
    if (!block) return null;
    // A line may hold several rows.
    const [from, to] = block.rowsBetween(position.line, position.line);
    let row = from;
    while (row + 1 < to && block.rowRange(row + 1).start.character <= position.character) row++;
    const place = { block: file.blocks.indexOf(block) };
    return from < to
      ? { ...place, row, formula: quickFormula(block, row, block.linearity.includes(row), true) }
      : place;
  });

  on('polyhedra/rowRange', (document, { block: index, row }) => {
    const block = context.parsed(document).blocks.at(index);
    if (!block || row < block.rowCount) return block?.rowRange(row) ?? null;
    // The rows that `nonnegative` adds are not written anywhere else.
    const keyword = block.syntax.statements.find((statement) => statement.keyword.name === 'nonnegative');
    return keyword ? block.syntax.lines.range(keyword) : null;
  });

  on('polyhedra/previewText', (document, { block }) => {
    if (!context.settings.get('preview.enabled')) return { problem: 'Previews are turned off' };
    const preview = previews.of(document).at(block);
    if (!preview) return { problem: 'No preview while the file has errors' };
    if (!preview.result) return { problem: explainAbsence(preview, circumstancesOf(context)) };
    const { answer } = preview.result;
    if (!answer) return { problem: 'The result is too large for a preview' };
    const { end } = context.parsed(document).blocks[block].endRange;
    const bytes = Buffer.concat(answer.chunks);
    return {
      text: (context.alignsResults ? aligned(bytes, Infinity) : bytes).toString(),
      ending: answer.ending,
      end,
    };
  });

  on('polyhedra/picture', (document, parameters, token) => picture(context, document, parameters, token));

  on('polyhedra/rowImage', async (document, { block, row, axes }, token) => {
    const [source] = computeTask(context, document, block).sources;
    return context.jobs
      .runWhenFree(
        'rowImage',
        { source, origin: originOf(context, document), row, axes },
        limits(context, token),
      )
      .catch(() => null);
  });
}

async function picture(
  context: Context,
  document: TextDocument,
  { block: wanted, variables, diagram }: ParametersOf<'polyhedra/picture'>,
  token: CancellationToken,
): Promise<AnswerOf<'polyhedra/picture'>> {
  const { version } = document;
  const { blocks, findings } = context.parsed(document);
  const index = Math.min(wanted, blocks.length - 1);
  const block = blocks.at(index);
  const error = block ? block.errors.at(0) : findings.at(0);
  if (!block || error) {
    return {
      version,
      problem: `No picture while line ${(error?.range.start.line ?? 0) + 1} has an error. ${error?.message ?? ''}`,
    };
  }
  const options = limits(context, token);
  try {
    const [source] = computeTask(context, document, index).sources;
    return {
      version,
      scene: await context.jobs.runWhenFree(
        'scene',
        { source, origin: originOf(context, document), variables, diagram },
        options,
      ),
    };
  } catch (failure) {
    if (!(failure instanceof PolyhedraError)) throw failure;
    if (failure.kind !== 'limit') return { version, problem: failure.message };
    return {
      version,
      problem:
        `No picture within ${options.timeout} s and ${options.maxMemory} MB. ` +
        'The settings polyhedra.preview.timeBudget and polyhedra.preview.maxMemory allow more.',
      variables: Array.from({ length: block.variables }, (_, variable) =>
        variableName(variable + 1, block.names),
      ),
    };
  }
}

function originOf(context: Context, document: TextDocument): Origin | undefined {
  return context.knownResults.of(context.parsed(document))?.origin;
}

function limits(context: Context, token: CancellationToken): RunOptions {
  const controller = new AbortController();
  token.onCancellationRequested(() => controller.abort());
  return { ...askedBudgetOf(context), signal: controller.signal };
}
