import { ExecuteCommandRequest, LSPErrorCodes, ResponseError } from 'vscode-languageserver/node';
import type { CancellationToken, ExecuteCommandParams, ServerCapabilities } from 'vscode-languageserver/node';
import { statisticsLines } from '../../engine/cli/report';
import { PolyhedraError } from '../../engine/errors';
import type { Note } from '../../engine/operations/task';
import { fileNameOf, type Context } from '../context';
import { PEEK_SCHEME } from '../common-protocol';
import { execute } from './execute';
import { commandLenses, objectiveRow } from './lenses';
import { showInPlainClient } from './plain-client';
import { ProgressReports } from './progress';
import { BLOCK_FACTS_REQUEST, COMMAND_TITLES } from './protocol';
import type { BlockChoice, BlockFacts, CommandArguments, CommandName, CommandResult } from './protocol';
import { suggestedBase } from './result-files';
import { blockIndex, taskFor } from './tasks';

const NAMES = Object.keys(COMMAND_TITLES) as CommandName[];

export function registerCommands(context: Context): ServerCapabilities {
  const { connection, codeLenses, richClient } = context;
  const reports = new ProgressReports(context);
  codeLenses.add((document) =>
    document.uri.startsWith(`${PEEK_SCHEME}:`)
      ? []
      : commandLenses(document.uri, context.parsed(document).blocks),
  );
  connection.onRequest(BLOCK_FACTS_REQUEST, ({ uri, ...choice }: BlockChoice & { uri: string }) =>
    blockFacts(context, uri, choice),
  );
  connection.onRequest(ExecuteCommandRequest.type, async (parameters, cancellation) => {
    try {
      const result = await runCommand(context, reports, parameters, cancellation);
      return richClient ? result : showInPlainClient(context, result);
    } catch (error) {
      if (!(error instanceof PolyhedraError)) throw error;
      const code = error.kind === 'cancelled' ? LSPErrorCodes.RequestCancelled : LSPErrorCodes.RequestFailed;
      throw new ResponseError(code, error.message, { kind: error.kind });
    }
  });
  // VS Code would register each listed command a second time, beside our client's own.
  if (richClient) return {};
  return {
    executeCommandProvider: { commands: NAMES.map((name) => `polyhedra.${name}`), workDoneProgress: true },
  };
}

async function runCommand(
  context: Context,
  reports: ProgressReports,
  { command, arguments: values, workDoneToken }: ExecuteCommandParams,
  cancellation: CancellationToken,
): Promise<CommandResult> {
  const name = NAMES.find((each) => command === `polyhedra.${each}`);
  if (!name) throw new PolyhedraError('usage', `There is no command ${command}.`);
  const [uri, given] = (values ?? []) as [unknown, CommandArguments | null | undefined];
  if (typeof uri !== 'string') {
    throw new PolyhedraError('usage', `The first argument of ${command} must be a document's URI.`);
  }
  const task = await taskFor(context, name, uri, given ?? {});
  const base = suggestedBase(name, uri, context.workspaceFolder);
  const title = `${COMMAND_TITLES[name]} ${fileNameOf(uri)}`;
  const log = (line: string): void => context.connection.console.info(line);
  const warnings: string[] = [];
  const onNote = ({ sourceName, finding }: Note): void => {
    const line = `${sourceName}:${finding.range.start.line + 1}: ${finding.message}`;
    log(line);
    // The notes on an open document are among its diagnostics already.
    const isShown = sourceName === fileNameOf(uri) && context.documents.get(uri) !== undefined;
    if (finding.severity === 'warning' && !isShown) warnings.push(line);
  };

  const started = performance.now();
  const outcome = await reports
    .during({ title, workDoneToken, cancellation }, (options) =>
      execute(context, task, base, { ...options, onNote }),
    )
    .catch((error: Error) => {
      log(`${title}: ${error.message}`);
      throw error;
    });
  const seconds = outcome.statistics?.seconds ?? (performance.now() - started) / 1000;
  log([`${title}: ${outcome.summary}`, ...statisticsLines(outcome.statistics, seconds)].join('\n  '));
  const textNow = context.documents.get(uri)?.getText();
  if ('source' in task && textNow !== undefined && textNow !== task.source.text) {
    warnings.unshift(
      `${fileNameOf(uri)} was edited during the run. The result is that of the text before the edit.`,
    );
  }
  return { ...outcome, base, warnings };
}

function blockFacts(context: Context, uri: string, choice: BlockChoice): BlockFacts | null {
  const document = context.documents.get(uri);
  const block = document && context.parsed(document).blocks[blockIndex(context, document, choice)];
  if (!block || block.errors.length > 0) return null;
  const option = block.options.findLast(({ name }) => name === 'maximize' || name === 'minimize');
  const sense = option?.name === 'maximize' ? 'maximize' : 'minimize';
  return { variables: block.variables, objective: option && { sense, row: objectiveRow(option) } };
}
