// The menu of "Compute skeleton with options…": every option that has a label.
import * as vscode from 'vscode';
import { isMet, TASK_OPTIONS, type Option } from '../../engine/options';
import { readValue } from '../../engine/parameters';
import { withoutLinks } from '../plain-text';

type Value = string | number | boolean;
type Choices = Readonly<Record<string, Value>>;

/** Kept from one run to the next, since variants are mostly tried one change at a time. */
let remembered: Choices = {};

export async function askRunOptions(): Promise<Choices | undefined> {
  const listed = Object.entries<Option>(TASK_OPTIONS).filter(([, { label }]) => label);
  const settings = vscode.workspace.getConfiguration('polyhedra');
  let chosen = remembered;
  for (;;) {
    const values = Object.fromEntries(listed.map(([name]) => [name, chosen[name] ?? settings.get(name, '')]));
    const compute = { label: '$(play) Compute' };
    const reset = { label: '$(discard) Back to the settings' };
    const items = listed
      .filter(([, { needs, shownWith }]) => isMet(needs, values) && isMet(shownWith, values))
      .map(([name, option]) => ({
        label: option.label ?? name,
        description: inWords(option, values[name]),
        name,
        option,
      }));
    const picked = await vscode.window.showQuickPick<vscode.QuickPickItem | (typeof items)[number]>(
      [compute, ...items, ...(Object.keys(chosen).length > 0 ? [reset] : [])],
      { title: 'Compute skeleton with options', placeHolder: 'Change an option, or compute' },
    );
    if (!picked) return undefined;
    if (picked === compute) return (remembered = chosen);
    if ('option' in picked) {
      const value = await askValue(picked.option, values[picked.name]);
      if (value !== undefined) chosen = { ...chosen, [picked.name]: value };
    } else chosen = {};
  }
}

function inWords({ zeroMeans }: Option, value: Value): string {
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  return String((value === 0 && zeroMeans) || value);
}

function withoutMarkdown(text: string): string {
  return text.replace(/`#polyhedra\.(\w+)#`/g, 'the $1').replace(/[`*]/g, '');
}

async function askValue(
  { type, label, setting, help, zeroMeans }: Option,
  current: Value,
): Promise<Value | undefined> {
  if (!type.read) return !current;
  const explanation = withoutMarkdown(setting ?? help);
  if (type.choices) {
    const items = Object.entries(type.choices).map(([name, meaning]) => ({
      label: name,
      description: withoutMarkdown(meaning),
    }));
    // A placeholder is cut off after one line.
    const [placeHolder] = explanation.split(/(?<=\.) /);
    return (await vscode.window.showQuickPick(items, { title: label, placeHolder }))?.label;
  }
  const read = (text: string): Value =>
    zeroMeans && text.trim() === '0' ? 0 : (readValue('It', type, [text.trim()]) as Value);
  const text = await vscode.window.showInputBox({
    title: label,
    prompt: explanation,
    value: String(current),
    validateInput(typed) {
      try {
        read(typed);
        return undefined;
      } catch (error) {
        return withoutLinks((error as Error).message);
      }
    },
  });
  return text === undefined ? undefined : read(text);
}
