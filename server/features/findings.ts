import path from 'node:path';
import type { Diagnostic, ServerCapabilities } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Finding } from '../../engine/finding';
import type { Context } from '../context';
import { Analyses, isPeeked } from './analyses';
import { registerCodeActions } from './code-actions';
import { toDiagnostic } from './diagnostics';
import { findingLinks } from './finding-links';
import { STATUS_NOTIFICATION, type StatusParameters } from './protocol';
import { blockStatuses, rankLenses } from './status';

/** Serves all that follows from a document's analysis: diagnostics, quick fixes, the rank and the status. */
export function registerFindings(context: Context): ServerCapabilities {
  const { connection, documents, settings } = context;
  const analyses = new Analyses(context, schedule);
  const links = findingLinks(
    path.join(__dirname, '../docs/findings.md'),
    context.richClient ? 'line' : 'heading',
  );
  const due = new Map<string, NodeJS.Timeout>();
  const diagnosticOf = (finding: Finding, uri: string): Diagnostic =>
    toDiagnostic(finding, uri, links.get(finding.code));

  /** The timer lets a burst of edits or of news pass as one. */
  function schedule(document: TextDocument): void {
    if (!due.has(document.uri) && !isPeeked(document))
      due.set(document.uri, setTimeout(publish, 2, document));
  }

  function publish(document: TextDocument): void {
    const { uri, version } = document;
    due.delete(uri);
    if (documents.get(uri) !== document) return;
    const analysis = analyses.of(document);
    // A result opens empty and is then filled. An error about the empty text would show on the result for a moment.
    const findings = uri.startsWith('untitled:') && document.getText() === '' ? [] : analysis.findings;
    void connection.sendDiagnostics({
      uri,
      version,
      diagnostics: findings.map((it) => diagnosticOf(it, uri)),
    });
    if (context.richClient) {
      const status: StatusParameters = { uri, version, blocks: blockStatuses(analysis) };
      void connection.sendNotification(STATUS_NOTIFICATION, status);
    }
    context.codeLenses.refresh();
  }

  function drop(uri: string): void {
    analyses.forget(uri);
    clearTimeout(due.get(uri));
    due.delete(uri);
  }

  documents.onDidOpen(({ document }) => {
    context.jobs.warm();
    void analyses.readEncoding(document);
  });
  documents.onDidSave(({ document }) => void analyses.readEncoding(document));
  documents.onDidChangeContent(({ document }) => {
    analyses.forget(document.uri);
    schedule(document);
  });
  documents.onDidClose(({ document: { uri } }) => {
    drop(uri);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });

  let budget = settings.get('analysis.timeBudget');
  settings.onDidChange(() => {
    if (budget === settings.get('analysis.timeBudget')) return;
    budget = settings.get('analysis.timeBudget');
    for (const document of documents.all()) {
      drop(document.uri);
      schedule(document);
    }
  });

  context.knownResults.onDidChange(() => analyses.remember());
  context.provedGeometry = (document, block) => analyses.of(document).geometry(block);
  context.codeLenses.add((document) => (isPeeked(document) ? [] : rankLenses(analyses.of(document))));

  return registerCodeActions(context, analyses, diagnosticOf);
}
