import { ExecuteCommandRequest, LSPErrorCodes, ResponseError } from 'vscode-languageserver/node';
import type { CancellationToken, ExecuteCommandParams, ServerCapabilities } from 'vscode-languageserver/node';
import { PolyhedraError } from '../../engine/errors';
import { LimitError } from '../../engine/limit-error';
import { statisticsLines } from '../../engine/operations/statistics-lines';
import { editorCommands } from '../../engine/operations/table';
import type { Note } from '../../engine/operations/task';
import { fileNameOf, type Context } from '../context';
import { PEEK_SCHEME } from '../common-protocol';
import { askForReading, registerQuestions } from './ask';
import { execute } from './execute';
import { commandLenses } from './lenses';
import { menuEntries } from './menu';
import { showInPlainClient } from './plain-client';
import { ProgressReports } from './progress';
import { MENU_REQUEST, type CommandArguments, type CommandResult } from './protocol';
import { suggestedBase } from './result-files';
import { commandNamed, taskFor } from './tasks';

const REMEDIES = {
  timeout: 'allow more time with the setting polyhedra.timeout',
  maxMemory: 'allow more memory with the setting polyhedra.maxMemory',
  order: 'set polyhedra.order to auto, which races all the orders',
  orbits: 'try the command "Compute skeleton up to symmetry"',
};

export function registerCommands(context: Context): ServerCapabilities {
  const { connection, codeLenses, richClient } = context;
  const reports = new ProgressReports(context);
  codeLenses.add((document) =>
    document.uri.startsWith(`${PEEK_SCHEME}:`)
      ? []
      : commandLenses(document.uri, context.parsed(document).blocks, richClient),
  );
  connection.onRequest(MENU_REQUEST, menuEntries);
  const user = registerQuestions(context);
  /** Our client can ask what a table's rows are. Another gets the option's name with the error. */
  const runOrAsk = (
    parameters: ExecuteCommandParams,
    cancellation: CancellationToken,
  ): Promise<CommandResult> =>
    runCommand(context, reports, parameters, cancellation).catch(async (error: unknown) => {
      if (!richClient || !(error instanceof PolyhedraError) || !error.missingOption) throw error;
      const [uri, given] = parameters.arguments as [string, CommandArguments?];
      const title = `${commandNamed(parameters.command).progress} ${fileNameOf(uri)}`;
      const asked = await askForReading(user, error.missingOption, title);
      return runCommand(
        context,
        reports,
        { ...parameters, arguments: [uri, { ...given, ...asked }] },
        cancellation,
      );
    });
  connection.onRequest(ExecuteCommandRequest.type, async (parameters, cancellation) => {
    try {
      const result = await runOrAsk(parameters, cancellation);
      return richClient ? result : await showInPlainClient(context, result);
    } catch (error) {
      if (!(error instanceof PolyhedraError)) throw error;
      const code = error.kind === 'cancelled' ? LSPErrorCodes.RequestCancelled : LSPErrorCodes.RequestFailed;
      const message = error instanceof LimitError ? error.inWords(REMEDIES) : error.message;
      throw new ResponseError(code, message, { kind: error.kind, missingOption: error.missingOption });
    }
  });
  // VS Code would register each listed command a second time, beside our client's own.
  if (richClient) return {};
  return {
    executeCommandProvider: { commands: editorCommands().map(({ id }) => id), workDoneProgress: true },
  };
}

async function runCommand(
  context: Context,
  reports: ProgressReports,
  { command: id, arguments: values, workDoneToken }: ExecuteCommandParams,
  cancellation: CancellationToken,
): Promise<CommandResult> {
  const command = commandNamed(id);
  const [uri, given] = (values ?? []) as [unknown, CommandArguments | null | undefined];
  if (typeof uri !== 'string') {
    throw new PolyhedraError('usage', `The first argument of ${id} must be a document's URI.`);
  }
  const task = await taskFor(context, command, uri, given ?? {});
  const base = suggestedBase(command.suffix ?? '', uri, context.workspaceFolder);
  const title = `${command.progress} ${fileNameOf(uri)}`;
  const log = (line: string): void => context.connection.console.info(line);
  const warnings: string[] = [];
  const onNote = ({ sourceName, finding }: Note): void => {
    const line = `${sourceName}:${finding.range.start.line + 1}: ${finding.message}`;
    log(line);
    // The notes on an open document are among its diagnostics already.
    const document = context.documents.get(uri);
    const isShown =
      sourceName === fileNameOf(uri) && (document ? context.parsed(document).blocks.length > 0 : false);
    if (finding.severity === 'warning' && !isShown) warnings.push(line);
  };

  const started = performance.now();
  const { minimal, ...outcome } = await reports
    .during({ title, workDoneToken, cancellation }, (options) =>
      execute(context, task, base, { ...options, onNote }),
    )
    .catch((error: Error) => {
      log(`${title}: ${error.message}`);
      throw error;
    });
  if (minimal)
    context.knownResults.learn(
      minimal,
      task.operation === 'compute' ? { uri, source: task.sources[0] } : undefined,
    );
  const seconds = outcome.statistics?.seconds ?? (performance.now() - started) / 1000;
  log([`${title}: ${outcome.summary}`, ...statisticsLines(outcome.statistics, seconds)].join('\n  '));
  const textNow = context.documents.get(uri)?.getText();
  if (task.sources.length > 0 && textNow !== undefined && textNow !== task.sources[0].text) {
    warnings.unshift(
      `${fileNameOf(uri)} was edited during the run. The result is that of the text before the edit.`,
    );
  }
  return { ...outcome, base, warnings };
}
