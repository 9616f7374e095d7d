// The entry of dist/client-main.js, which main.ts loads.
import type * as vscode from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { LANGUAGE_ID, type InitializationOptions } from '../server/protocol';
import { registerCommands } from './commands';
import { followCurrentFile } from './current-file';
import { activatePreviews } from './preview';
import { currentSettings } from './settings';
import { showStatus } from './status';
import { activateTables } from './table';

/** Registers every feature, and starts the server. */
export function connect(extension: vscode.ExtensionContext): LanguageClient {
  const server = {
    module: extension.asAbsolutePath('dist/server.js'),
    transport: TransportKind.ipc,
    // Not the workspace: Windows looks for programs in the current folder first.
    options: { cwd: extension.extensionPath },
  };
  const client = new LanguageClient(LANGUAGE_ID, 'Polyhedra', server, {
    documentSelector: [{ language: LANGUAGE_ID }],
    initializationOptions: (): InitializationOptions => ({
      richClient: true,
      alignsResults: true,
      settings: currentSettings(),
    }),
    middleware: { workspace: { configuration: ({ items }) => items.map(currentSettings) } },
  });
  followCurrentFile(extension);
  registerCommands(extension, client);
  showStatus(extension, client);
  activatePreviews(extension, client);
  activateTables(extension, client);

  // Requests wait for the server by themselves, so nothing else need. The client reports a failed start.
  client.start().catch(() => {});
  return client;
}
