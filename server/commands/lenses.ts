import type { CodeLens, Range } from 'vscode-languageserver/node';
import { formatRational } from '../../engine/linear/rational';
import type { Block } from '../../engine/format/block';
import type { FileOption } from '../../engine/format/options';
import type { Relation } from '../../engine/operations/task';
import type { CommandArguments, CommandName } from './protocol';

type Offer = [title: string, command: CommandName, given?: CommandArguments];

/** The entries of a `maximize` or `minimize` option: "c0 c1 …". */
export function objectiveRow(option: FileOption): string {
  return option.arguments.map(formatRational).join(' ');
}

/** The command that an option after `end` asks for, if any. */
function offerFor(option: FileOption): Offer | undefined {
  const variables = (): number[] => option.arguments.map(({ numerator }) => Number(numerator));
  const relation = (title: string, name: Relation): Offer => [
    title,
    'computeIncidence',
    { relations: [name] },
  ];
  switch (option.name) {
    case 'redund':
    case 'redund_list':
      return ['Remove all redundant rows', 'minimize'];
    case 'project':
      return ['Project onto these variables', 'project', { keep: variables() }];
    case 'eliminate':
      return ['Eliminate these variables', 'project', { eliminate: variables() }];
    case 'volume':
      return ['Compute volume', 'volume'];
    case 'maximize':
      return ['Find the maximum', 'optimize', { maximize: objectiveRow(option) }];
    case 'minimize':
      return ['Find the minimum', 'optimize', { minimize: objectiveRow(option) }];
    case 'incidence':
      return relation('Compute incidence', 'incidence');
    case 'input_incidence':
      return relation('Compute input incidence', 'input-incidence');
    case 'adjacency':
      return relation('Compute adjacency', 'output-adjacency');
    case 'input_adjacency':
      return relation('Compute input adjacency', 'input-adjacency');
    default:
      return undefined;
  }
}

/** "Compute skeleton" above each sound block, and a lens on each option that asks another question. */
export function commandLenses(uri: string, blocks: readonly Block[]): CodeLens[] {
  return blocks.flatMap(({ errors, range, options }, block) => {
    if (errors.length > 0) return [];
    const lens = ({ start }: Range, [title, command, given]: Offer): CodeLens => ({
      range: { start, end: start },
      command: { title, command: `polyhedra.${command}`, arguments: [uri, { block, ...given }] },
    });
    const asked = options.flatMap((option) => {
      const offer = offerFor(option);
      return offer ? [lens(option.range, offer)] : [];
    });
    return [lens(range, ['Compute skeleton', 'computeSkeleton']), ...asked];
  });
}
