// The headings that sort, and the fields that filter.
import type { Arrangement, CountColumn, Page, SoughtColumn } from '../../../engine/table/view';
import { byId } from '../../preview/webview/dom';
import { boundsText, readBounds } from './bounds';

const COUNT_COLUMNS = ['terms', 'incidence', 'orbit'] as const;
const SOUGHT_COLUMNS = ['incidence', 'orbit'] as const;
const MILLISECONDS_OF_PAUSE = 200;

export class Controls {
  private readonly variableMenu = byId<HTMLSelectElement>('variable');
  private readonly sortMenu = byId<HTMLSelectElement>('sort');
  private readonly sorters = [...document.querySelectorAll<HTMLElement>('[data-sort]')];
  private listed?: string;

  constructor(
    private readonly current: () => Arrangement,
    change: (changes: Partial<Arrangement>) => void,
    search: (column: SoughtColumn) => void,
  ) {
    for (const heading of this.sorters) {
      const sortBy = heading.dataset.sort as 'row' | CountColumn;
      heading.firstElementChild?.addEventListener('click', () =>
        change({ sortBy, isDescending: current().sortBy === sortBy && !current().isDescending }),
      );
    }
    this.variableMenu.addEventListener('change', () => {
      const choice = choiceOf(this.variableMenu);
      change({ variable: choice && { index: choice.index, isUsed: !choice.isSecond } });
    });
    this.sortMenu.addEventListener('change', () => {
      const choice = choiceOf(this.sortMenu);
      change({ sortBy: choice?.index ?? 'row', isDescending: choice?.isSecond ?? false });
    });
    for (const column of COUNT_COLUMNS) {
      const field = byId<HTMLInputElement>(column);
      let timer: number | undefined;
      const apply = (): void => {
        const bounds = readBounds(field.value);
        field.ariaInvalid = String(!bounds && field.value.trim() !== '');
        change({ bounds: { ...current().bounds, [column]: bounds } });
      };
      field.value = boundsText(current().bounds[column]);
      field.addEventListener('input', () => {
        clearTimeout(timer);
        timer = window.setTimeout(apply, MILLISECONDS_OF_PAUSE);
      });
    }
    for (const column of SOUGHT_COLUMNS)
      byId(`find-${column}`).addEventListener('click', () => search(column));
  }

  draw({ head, searches }: Page): void {
    const { sortBy, isDescending, variable } = this.current();
    if (this.listed !== JSON.stringify(head.variables)) {
      this.listed = JSON.stringify(head.variables);
      list(this.variableMenu, 'any variable', head.variables, (name) => [`with ${name}`, `without ${name}`]);
      list(this.sortMenu, 'sort by…', head.variables, (name) => [`${name} rising`, `${name} falling`]);
    }
    choose(this.variableMenu, variable?.index, !variable?.isUsed);
    choose(this.sortMenu, typeof sortBy === 'number' ? sortBy : undefined, isDescending);
    byId('formula-heading').textContent = head.heading;
    for (const heading of this.sorters)
      heading.ariaSort = heading.dataset.sort !== sortBy ? null : isDescending ? 'descending' : 'ascending';
    for (const column of SOUGHT_COLUMNS) {
      const search = searches[column];
      byId(column).hidden = search !== 'done';
      byId<HTMLButtonElement>(`${column}-heading`).disabled = search !== 'done';
      Object.assign(byId(`find-${column}`), {
        hidden: search === 'done',
        disabled: search === 'running',
        textContent: search === 'running' ? 'Finding…' : search === 'unasked' ? 'Find' : 'Keep trying',
        title: `${typeof search === 'object' ? `${search.problem} ` : ''}Find each row's ${column}, with no time limit.`,
      });
    }
  }
}

/** A menu has an entry for no variable, and then two for each. */
function list(
  menu: HTMLSelectElement,
  none: string,
  names: readonly string[],
  labels: (name: string) => [string, string],
): void {
  menu.replaceChildren(...[none, ...names.flatMap(labels)].map((label) => new Option(label)));
}

function choiceOf({ selectedIndex }: HTMLSelectElement): { index: number; isSecond: boolean } | undefined {
  return selectedIndex > 0
    ? { index: (selectedIndex - 1) >> 1, isSecond: selectedIndex % 2 === 0 }
    : undefined;
}

function choose(menu: HTMLSelectElement, index: number | undefined, isSecond: boolean): void {
  const entry = index === undefined ? 0 : 1 + 2 * index + Number(isSecond);
  const shown = entry < menu.length ? entry : 0;
  if (menu.selectedIndex !== shown) menu.selectedIndex = shown;
}
