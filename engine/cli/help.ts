import { COMMANDS, generalFlags, sectionsOf, SHORT_FLAGS, usageOf, type Flag } from './grammar';

const LABEL_WIDTH = 26;
const LINE_WIDTH = 80;

export function generalHelp(): string {
  const commands = Object.entries(COMMANDS).map(([name, command]) =>
    entry(`${name} ${usageOf(command).text}`, command.help),
  );
  return [
    'Usage: polyhedra COMMAND [OPTIONS]',
    'Exact computation with the .ine and .ext files of cddlib and lrs.',
    section('Commands', commands),
    section('General', generalFlags().map(flagEntry)),
    section('Exit status', [
      '  0 done; 1 the input has errors, or verify found a difference;',
      '  2 wrong usage; 3 a limit was reached; 4 the engine failed',
    ]),
    'A FILE of - is standard input. "polyhedra COMMAND --help" lists its options.\n',
  ].join('\n\n');
}

export function commandHelp(name: string): string {
  const command = COMMANDS[name];
  const parts = [
    `Usage: polyhedra ${name} ${usageOf(command).text} [OPTIONS]`,
    `${command.help[0].toUpperCase()}${command.help.slice(1)}.`,
  ];
  for (const [title, terms] of Object.entries(command.glossaries?.() ?? {})) {
    parts.push(
      section(
        title,
        terms.map(([term, meaning]) => entry(term, meaning)),
      ),
    );
  }
  for (const [title, flags] of Object.entries(sectionsOf(command))) {
    if (flags.length > 0) parts.push(section(title, flags.map(flagEntry)));
  }
  return `${parts.join('\n\n')}\n`;
}

function flagEntry({ flag, type, placeholder = 'N', help }: Flag): string {
  const short = SHORT_FLAGS[flag];
  const label = `${short ? `-${short}, ` : ''}--${flag}`;
  if (!type.read) return entry(label, help);
  if (!type.choices) return entry(`${label} ${placeholder}`, help);
  return entry(`${label} NAME`, `${help}: ${Object.keys(type.choices).join(', ')}`);
}

function section(title: string, entries: readonly string[]): string {
  return [`${title}:`, ...entries].join('\n');
}

function entry(label: string, text: string): string {
  const indent = `\n${' '.repeat(LABEL_WIDTH)}`;
  const lines = text.match(new RegExp(`\\S.{0,${LINE_WIDTH - LABEL_WIDTH - 1}}(?= |$)`, 'g')) ?? [];
  const head = `  ${label}  `;
  return (
    (head.length > LABEL_WIDTH ? head.trimEnd() + indent : head.padEnd(LABEL_WIDTH)) + lines.join(indent)
  );
}
