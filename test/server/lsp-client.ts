import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import type { CancellationToken, ClientCapabilities } from 'vscode-languageserver/node';
import { until } from '../until';

export { until };

const SERVER = path.resolve(__dirname, '../../dist/server.js');

/** Tests look into messages of every shape. */
type Payload = ReturnType<typeof JSON.parse>;

export interface ClientOptions {
  capabilities?: ClientCapabilities;
  /** The section `polyhedra`, nested. */
  settings?: object;
  richClient?: boolean;
  env?: NodeJS.ProcessEnv;
  /** Another copy of the server. */
  program?: string;
  /** Replies to the server's questions, as our VS Code client does. */
  onPrompt?: (prompt: Payload) => unknown;
  /** The text of each file of a virtual workspace, by its URI. */
  virtualFiles?: Record<string, string>;
}

/** Starts dist/server.js (run `npm run build` first) and talks LSP to it over stdio. Always `stop()` it. */
export async function startServer({
  capabilities = {},
  settings,
  richClient,
  env,
  program = SERVER,
  onPrompt,
  virtualFiles = {},
}: ClientOptions = {}) {
  const child = spawn(process.execPath, [program, '--stdio'], {
    stdio: ['pipe', 'pipe', 'inherit'],
    env: { ...process.env, ...env },
  });
  const exited = once(child, 'exit');
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  );
  connection.onClose(() => connection.dispose());

  const log: { method: string; params: Payload }[] = [];
  const versions = new Map<string, number>();
  connection.onNotification((method, params) => void log.push({ method, params }));
  connection.onNotification('$/progress', (params) => void log.push({ method: '$/progress', params }));
  connection.onRequest((method, params) => {
    log.push({ method, params });
    if (method === 'polyhedra/prompt') return onPrompt?.(params);
    if (method === 'polyhedra/readFile') {
      const text = virtualFiles[(params as Payload).uri];
      return text === undefined ? null : Buffer.from(text).toString('base64');
    }
    if (method === 'workspace/configuration') return [settings ?? null];
    return method === 'window/showDocument' ? { success: true } : null;
  });
  connection.listen();

  const notify = (method: string, params: object) => connection.sendNotification(method, params);
  const request = <Result>(method: string, params: object, token?: CancellationToken) =>
    token
      ? connection.sendRequest<Result>(method, params, token)
      : connection.sendRequest<Result>(method, params);
  /** The parameters of every notification or request of this method that the server has sent so far. */
  const received = (method: string) =>
    log.filter((each) => each.method === method).map((each) => each.params);

  const initialized = await request<{ capabilities: Record<string, unknown> }>('initialize', {
    processId: process.pid,
    rootUri: null,
    capabilities,
    initializationOptions: { settings, richClient },
  });
  await notify('initialized', {});

  return {
    pid: child.pid!,
    capabilities: initialized.capabilities,
    notify,
    request,
    received,
    /** The latest such message that passes `accept`, now or as soon as there is one. */
    waitFor: (method: string, accept: (params: Payload) => boolean = () => true) =>
      until(method, () => log.findLast((each) => each.method === method && accept(each.params))).then(
        (each) => each.params,
      ),
    /** Opens a document, by a file name or a URI, and returns its URI. */
    async open(name: string, text: string) {
      const uri = name.includes(':') ? name : `file:///no-such-folder/${encodeURIComponent(name)}`;
      versions.set(uri, 1);
      await notify('textDocument/didOpen', {
        textDocument: { uri, languageId: 'polyhedra', version: 1, text },
      });
      return uri;
    },
    /** Replaces the whole text, and returns the new version. */
    async edit(uri: string, text: string) {
      const version = versions.get(uri)! + 1;
      versions.set(uri, version);
      await notify('textDocument/didChange', { textDocument: { uri, version }, contentChanges: [{ text }] });
      return version;
    },
    close: (uri: string) => notify('textDocument/didClose', { textDocument: { uri } }),
    configure(values: object) {
      settings = values;
      return notify('workspace/didChangeConfiguration', { settings: { polyhedra: values } });
    },
    async stop() {
      if (child.exitCode === null && child.signalCode === null) {
        await connection.sendRequest('shutdown');
        await connection.sendNotification('exit');
      }
      await exited;
    },
  };
}

export type LspClient = Awaited<ReturnType<typeof startServer>>;
