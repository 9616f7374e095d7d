import type { Finding, Fix, Severity, TextEdit } from '../finding';
import type { Lines, Span } from './lines';

/** Public, and each has its entry in docs/findings.md. */
export const SYNTAX_CODES = [
  'no-polyhedron',
  'foreign-file',
  'limit',
  'missing-begin',
  'missing-end',
  'missing-representation',
  'misspelled-keyword',
  'bad-size-line',
  'number-type',
  'row-count',
  'column-count',
  'bad-number',
  'ambiguous-comma',
  'missing-leading-column',
  'negative-leading-entry',
  'scaled-point',
  'bad-linearity',
  'bad-names',
  'cut-short',
  'up-to-symmetry',
  'unknown-option',
  'bad-option',
  'ignored-option',
  'keyword-in-comment',
  'portability',
  'bad-input',
  'passed-over',
  'open-meaning',
  'added-column',
] as const;

export type SyntaxCode = (typeof SYNTAX_CODES)[number];

export const MOST_FINDINGS_OF_A_CODE = 100;

/** Collects the findings of one block. It keeps one more than is shown, so that the cut can be told. */
export class Report {
  readonly findings: Finding[] = [];
  private readonly counts = new Map<string, number>();

  constructor(readonly lines: Lines) {}

  add(severity: Severity, code: SyntaxCode, span: Span, message: string, ...fixes: Fix[]): void {
    const count = this.counts.get(severity + code) ?? 0;
    if (count > MOST_FINDINGS_OF_A_CODE) return;
    this.counts.set(severity + code, count + 1);
    const finding = { code, severity, message, range: this.lines.range(span) };
    this.findings.push(fixes.length > 0 ? { ...finding, fixes } : finding);
  }

  error(code: SyntaxCode, span: Span, message: string, ...fixes: Fix[]): void {
    this.add('error', code, span, message, ...fixes);
  }

  warning(code: SyntaxCode, span: Span, message: string, ...fixes: Fix[]): void {
    this.add('warning', code, span, message, ...fixes);
  }

  get errors(): Finding[] {
    return this.findings.filter(({ severity }) => severity === 'error').sort(byPlace);
  }

  replacement(span: Span, newText: string, title = `Change to ${quoted(newText)}`): Fix {
    return fix(title, () => [this.lines.replace(span, newText)]);
  }

  removal(span: Span, title: string): Fix {
    return fix(title, () => [this.lines.remove(span)]);
  }
}

/** The edits are made when they are asked for, since some touch every row. */
export function fix(title: string, edits: () => TextEdit[]): Fix {
  return {
    title,
    get edits() {
      return edits();
    },
  };
}

/** The user's text within a message: short, and free of control characters. */
export function quoted(text: string): string {
  const short = text.length > 40 ? `${text.slice(0, 37)}…` : text;
  return `"${short.replace(/\p{C}/gu, '\ufffd')}"`;
}

function byPlace({ range: { start: first } }: Finding, { range: { start: second } }: Finding): number {
  return first.line - second.line || first.character - second.character;
}

/** In order of place, with at most 100 of a code and severity, and a note where the rest begin. */
export function capped(findings: readonly Finding[]): Finding[] {
  const counts = new Map<string, number>();
  return findings.toSorted(byPlace).flatMap((finding): Finding[] => {
    const { code, severity, range } = finding;
    const count = counts.get(severity + code) ?? 0;
    counts.set(severity + code, count + 1);
    if (count !== MOST_FINDINGS_OF_A_CODE) return count < MOST_FINDINGS_OF_A_CODE ? [finding] : [];
    const message = `Only the first ${count} findings of the kind ${code} are shown. More begin here.`;
    return [{ code: 'too-many-findings', severity: 'information', message, range }];
  });
}
