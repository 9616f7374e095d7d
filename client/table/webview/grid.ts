import type { TableRow } from '../../../engine/table/view';
import { grouped } from '../../../engine/words';
import { byId } from '../../preview/webview/dom';
import type { Pages } from './pages';
import { ROW_HEIGHT, Scroller } from './scroller';

export interface GridActions {
  readonly redraw: () => void;
  readonly go: () => void;
  readonly copy: () => void;
}

/** The headings and the filters are rows of the grid too. */
const ROWS_ABOVE = 2;

/** Draws the rows in sight, and keeps the selection, which is a run of positions. */
export class Grid {
  readonly scroller: Scroller;
  selection?: { readonly anchor: number; readonly active: number };
  private readonly element = byId('grid');
  private readonly body = byId('rows');

  constructor(
    private readonly pages: Pages,
    top: number,
    private readonly actions: GridActions,
  ) {
    this.scroller = new Scroller(byId('scroller'), byId('spacer'), top, actions.redraw);
    this.element.addEventListener('keydown', (event) => {
      if (event.target !== this.element || !this.press(event)) return;
      event.preventDefault();
      event.stopPropagation();
    });
    this.body.addEventListener('click', ({ target, shiftKey }) => {
      const position = (target as Element).closest<HTMLElement>('[role=row]')?.dataset.position;
      if (position) this.select(Number(position), shiftKey);
    });
    this.body.addEventListener('dblclick', actions.go);
    byId('scroller').addEventListener('focus', () => this.focus());
  }

  get count(): number {
    return this.pages.latest?.shownCount ?? 0;
  }

  /** The selected positions, or all if none is. */
  get chosen(): { from: number; count: number } {
    const { anchor = 0, active = this.count - 1 } = this.selection ?? {};
    return {
      from: Math.max(Math.min(anchor, active), 0),
      count: Math.min(Math.abs(active - anchor) + 1, this.count),
    };
  }

  focus(): void {
    this.element.focus();
  }

  select(wanted: number, isExtended = false): void {
    if (this.count === 0) return;
    const active = Math.min(Math.max(wanted, 0), this.count - 1);
    this.selection = { anchor: isExtended ? (this.selection?.anchor ?? active) : active, active };
    this.scroller.reveal(active);
  }

  draw(): void {
    const { scroller, body, element, selection, count } = this;
    // Until the first page there is no end to keep a restored position within.
    if (this.pages.latest) scroller.resize(count);
    const first = Math.floor(scroller.top);
    const inSight = Math.ceil(scroller.span) + 1;
    const drawn = Math.max(Math.min(inSight, count - first), 0);
    this.pages.want(first, first + inSight);
    while (body.children.length > drawn) body.lastElementChild?.remove();
    while (body.children.length < drawn) body.append(emptyRow());
    body.style.transform = `translateY(${Math.round((first - scroller.top) * ROW_HEIGHT)}px)`;
    const { from, count: selected } = selection ? this.chosen : { from: 0, count: 0 };
    [...(body.children as HTMLCollectionOf<HTMLElement>)].forEach((line, offset) => {
      const position = first + offset;
      line.id = `position-${position}`;
      line.dataset.position = String(position);
      line.ariaRowIndex = String(position + ROWS_ABOVE + 1);
      line.ariaSelected = String(position >= from && position < from + selected);
      line.classList.toggle('active', position === selection?.active);
      fill(line, this.pages.at(position));
    });
    element.ariaRowCount = String(count + ROWS_ABOVE);
    element.ariaBusy = String(this.pages.isStale);
    element.setAttribute('aria-activedescendant', body.querySelector('.active')?.id ?? '');
  }

  /** Whether the key is one of ours. */
  private press({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
    const page = Math.max(Math.floor(this.scroller.span) - 1, 1);
    const steps = new Map(
      Object.entries({
        ArrowDown: 1,
        ArrowUp: -1,
        PageDown: page,
        PageUp: -page,
        End: Infinity,
        Home: -Infinity,
      }),
    );
    const [step, isCommand] = [steps.get(key), ctrlKey || metaKey];
    if (step !== undefined && !(isCommand && Math.abs(step) === page))
      this.select((this.selection?.active ?? Math.ceil(this.scroller.top) - 1) + step, shiftKey);
    else if (key === 'Enter') this.actions.go();
    else if (key === 'Escape') this.selection = undefined;
    else if (isCommand && key === 'c' && !shiftKey) this.actions.copy();
    else if (isCommand && key === 'a' && !shiftKey && this.count > 0)
      this.selection = { anchor: this.count - 1, active: 0 };
    else return false;
    this.actions.redraw();
    return true;
  }
}

function emptyRow(): HTMLElement {
  const part = (role: string): HTMLElement => Object.assign(document.createElement('div'), { role });
  const line = part('row');
  line.append(part('rowheader'), ...Array.from({ length: 4 }, () => part('gridcell')));
  line.lastElementChild?.append(document.createElement('span'), document.createElement('small'));
  return line;
}

function fill({ children }: HTMLElement, row: TableRow | undefined): void {
  const number = (count: number | undefined): string => (count === undefined ? '' : grouped(count));
  const [orbit, size] = children[4].children;
  const texts = [
    [children[0], number(row && row.row + 1)],
    [children[1], row?.formula ?? '…'],
    [children[2], number(row?.terms)],
    [children[3], number(row?.incidence)],
    [size, row?.orbitSize ? `size ${row.orbitSize}` : ''],
    [orbit, number(row?.orbit)],
  ] as const;
  for (const [cell, text] of texts) if (cell.textContent !== text) cell.textContent = text;
}
