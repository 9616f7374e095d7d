import { randomUUID } from 'node:crypto';
import * as vscode from 'vscode';
import {
  ErrorCodes,
  ExecuteCommandRequest,
  LSPErrorCodes,
  ResponseError,
  WorkDoneProgress,
} from 'vscode-languageclient/node';
import type { LanguageClient } from 'vscode-languageclient/node';
import type { FailureKind } from '../../engine/errors';
import type { CommandArguments, CommandResult } from '../../server/protocol';
import { withoutLinks } from '../plain-text';

/** Quick jobs stay silent. */
const MILLISECONDS_BEFORE_PROGRESS = 500;

/** Runs a command on the server, with progress and a Cancel button. Gives nothing if it was cancelled or failed. */
export async function runOnServer(
  client: LanguageClient,
  command: string,
  uri: vscode.Uri,
  given: CommandArguments,
): Promise<CommandResult | undefined> {
  const cancellation = new vscode.CancellationTokenSource();
  const workDoneToken = randomUUID();
  const parameters = { command, arguments: [uri.toString(), given], workDoneToken };
  const request = client.sendRequest(ExecuteCommandRequest.type, parameters, cancellation.token);
  const progress = showProgress(client, workDoneToken, request, cancellation);
  try {
    return (await request) as CommandResult;
  } catch (error) {
    const hasBackedOut = error instanceof ResponseError && error.code === LSPErrorCodes.RequestCancelled;
    if (!cancellation.token.isCancellationRequested && !hasBackedOut) void explain(error, uri);
    return undefined;
  } finally {
    progress.dispose();
    cancellation.dispose();
  }
}

function showProgress(
  client: LanguageClient,
  token: string,
  request: Promise<unknown>,
  cancellation: vscode.CancellationTokenSource,
): vscode.Disposable {
  let bar: vscode.Progress<{ message?: string; increment?: number }> | undefined;
  let timer: NodeJS.Timeout | undefined;
  let shown = 0;
  const open = (title: string): void => {
    const options = {
      location: vscode.ProgressLocation.Notification,
      title: withoutLinks(title),
      cancellable: true,
    };
    void vscode.window.withProgress(options, (progress, button) => {
      bar = progress;
      button.onCancellationRequested(() => cancellation.cancel());
      return request.catch(() => {});
    });
  };
  const listener = client.onProgress(WorkDoneProgress.type, token, (value) => {
    if (value.kind === 'begin') timer = setTimeout(open, MILLISECONDS_BEFORE_PROGRESS, value.title);
    if (value.kind !== 'report' || !bar) return;
    const increment = Math.max(0, (value.percentage ?? 0) - shown);
    shown += increment;
    bar.report({ message: value.message, increment: shown > 0 ? increment : undefined });
  });
  return vscode.Disposable.from(listener, { dispose: () => clearTimeout(timer) });
}

const REMEDIES: Partial<Record<FailureKind, { title: string; command: [string, ...string[]] }>> = {
  input: { title: 'Show problems', command: ['workbench.actions.view.problems'] },
  limit: {
    title: 'Open settings',
    command: ['workbench.action.openSettings', '@ext:polyhedra.vscode-polyhedra'],
  },
};

async function explain(error: unknown, uri: vscode.Uri): Promise<void> {
  const failure =
    error instanceof ResponseError ? (error as ResponseError<{ kind?: FailureKind }>) : undefined;
  const message =
    failure?.code === ErrorCodes.PendingResponseRejected
      ? 'The language server stopped during the run, so there is no result. You can run it again.'
      : error instanceof Error
        ? error.message
        : String(error);

  const kind = failure?.data?.kind ?? 'engine';
  // A file in another format has no problems to show.
  const remedy =
    kind === 'input' && vscode.languages.getDiagnostics(uri).length === 0 ? undefined : REMEDIES[kind];
  const chosen = await vscode.window.showErrorMessage(withoutLinks(message), ...(remedy ? [remedy] : []));
  if (chosen) await vscode.commands.executeCommand(...chosen.command);
}
