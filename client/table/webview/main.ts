// The entry of the table's webview, dist/table.js.
import type { Arrangement, CopyFormat, View } from '../../../engine/table/view';
import { counted, grouped } from '../../../engine/words';
import { byId } from '../../preview/webview/dom';
import type { ToTable } from '../messages';
import { Controls } from './controls';
import { Grid } from './grid';
import { ask, editor, type State } from './link';
import { Pages } from './pages';
import './table.css';

const MILLISECONDS_BEFORE_MARKS = 60;

const state: State = editor.getState() ?? {
  arrangement: { sortBy: 'row', isDescending: false, bounds: {} },
  isDecimal: false,
  top: 0,
};
let decimals: number | undefined;
let isScheduled = false;
let marked: { row?: number; timer?: number } = {};

const view = (): View => ({
  arrangement: state.arrangement,
  decimals: state.isDecimal ? decimals : undefined,
});
const say = (text: string): void => void (byId('status').textContent = text);
const complain = (error: Error): void => say(error.message);
const activeRow = (): ReturnType<Pages['at']> =>
  grid.selection && !pages.isStale ? pages.at(grid.selection.active) : undefined;

const pages = new Pages(redraw);
const grid = new Grid(pages, state.top, { redraw, go, copy: () => copy('text') });
const controls = new Controls(
  () => state.arrangement,
  rearrange,
  (column) => void ask('search', { column }).then(reload, complain),
);

function redraw(): void {
  if (isScheduled) return;
  isScheduled = true;
  requestAnimationFrame(() => {
    isScheduled = false;
    draw();
  });
}

function draw(): void {
  const { latest, problem } = pages;
  Object.assign(byId('problem'), { hidden: !problem, textContent: problem ?? '' });
  byId('exact').ariaPressed = String(!state.isDecimal);
  byId('decimal').ariaPressed = String(state.isDecimal);
  byId('decimal').title = `Round to ${decimals} places. A row that this changes is marked ≈`;
  if (grid.selection && Math.max(grid.selection.active, grid.selection.anchor) >= grid.count)
    grid.selection = undefined;
  grid.draw();
  if (!latest) return void (problem && (byId('caption').textContent = 'No table'));
  const { head, shownCount } = latest;
  byId('caption').textContent =
    `${shownCount < head.rowCount ? `${grouped(shownCount)} of ` : ''}${head.caption}`;
  byId('copy').textContent = `Copy ${counted(grid.chosen.count, 'row')} as`;
  byId('grid').style.setProperty('--digits', String(grouped(head.rowCount).length));
  controls.draw(latest);
  followSelection();
  state.top = grid.scroller.top;
  editor.setState(state);
}

/** The footer has the whole of the active row, and the editors mark its places. */
function followSelection(): void {
  const active = activeRow();
  // A selected row that has scrolled far away stays marked.
  if (grid.selection && !active) return;
  byId('detail').textContent = active ? `#${grouped(active.row + 1)}: ${active.formula}` : '';
  if (active?.row === marked.row) return;
  clearTimeout(marked.timer);
  const mine = (marked = { row: active?.row } as typeof marked);
  say('');
  if (!active) return editor.postMessage({ type: 'unmark' });
  const mark = (): void =>
    void ask('places', { row: active.row }).then(
      ({ touched }) => marked === mine && say(touched?.sentence ?? ''),
      complain,
    );
  mine.timer = window.setTimeout(mark, MILLISECONDS_BEFORE_MARKS);
}

function reload(): void {
  pages.turnTo(view());
  redraw();
}

function rearrange(changes: Partial<Arrangement>): void {
  state.arrangement = { ...state.arrangement, ...changes };
  grid.selection = undefined;
  grid.scroller.moveTo(0);
  grid.draw();
  reload();
}

function go(): void {
  const active = activeRow();
  if (active) ask('places', { row: active.row }, true).catch(complain);
}

function copy(format: CopyFormat): void {
  const { chosen } = grid;
  say('Copying…');
  ask('copy', { ...view(), ...chosen, format }).then(
    () => say(`Copied ${counted(chosen.count, 'row')}.`),
    complain,
  );
}

async function findRow(typed: string): Promise<void> {
  const row = Number(typed.replace(/[#,\s]/g, '')) - 1;
  const rowCount = pages.latest?.head.rowCount ?? 0;
  if (!Number.isInteger(row) || row < 0 || row >= rowCount)
    return say(`The rows are 1 to ${grouped(rowCount)}.`);
  const position = await ask('position', { ...view(), row });
  if (position < 0) return say(`The filters hide row ${grouped(row + 1)}.`);
  grid.scroller.moveTo(position - Math.floor(grid.scroller.span / 2));
  grid.select(position);
  grid.focus();
}

for (const format of ['text', 'csv', 'latex'] as const)
  byId(format).addEventListener('click', () => copy(format));
for (const id of ['exact', 'decimal']) {
  byId(id).addEventListener('click', () => {
    state.isDecimal = id === 'decimal';
    reload();
  });
}
byId('go').addEventListener('keydown', ({ key }) => {
  if (key === 'Enter') findRow(byId<HTMLInputElement>('go').value).catch(complain);
});
window.addEventListener('message', ({ data }: MessageEvent<ToTable>) => {
  if (data.type !== 'show') return;
  const isOtherBlock = state.address && state.address.block !== data.address.block;
  [state.address, decimals, marked] = [data.address, data.decimals, {}];
  editor.setState(state);
  grid.draw();
  if (isOtherBlock) rearrange({});
  else reload();
});
window.addEventListener('focus', () => document.activeElement === document.body && grid.focus());
if (document.hasFocus()) grid.focus();
editor.postMessage({ type: 'ready' });
