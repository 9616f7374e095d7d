// The entry of the picture's webview, dist/picture.js.
import type { Part } from '../../../engine/preview/scene';
import type { FromWebview, ImageFormat, Subject, ToWebview } from '../messages';
import { listen, type Actions } from './controls';
import { byId } from './dom';
import { toPng, toSvg } from './export';
import { onThemeChange, readPalette } from './palette';
import './picture.css';
import { ProjectionMenus } from './projection';
import { Stage } from './stage';
import { firstCamera, type Camera } from './view';
import { describeRow, helpFor, partsOfRow } from './words';

/** What survives a reload. */
interface State {
  subject?: Subject;
  camera: Camera;
  labels: boolean;
}

declare function acquireVsCodeApi(): {
  postMessage(message: FromWebview): void;
  getState(): Partial<State> | undefined;
  setState(state: State): void;
};

const NO_WEBGL =
  'A picture in three dimensions needs WebGL, which is not available in this window. ' +
  'Check that hardware acceleration is on. Pictures in two dimensions work without it.';

const editor = acquireVsCodeApi();
const state: State = { camera: firstCamera(), labels: true, ...editor.getState() };
const stage = new Stage(state);
const menus = new ProjectionMenus((variables) => {
  state.camera = firstCamera();
  editor.postMessage({ type: 'project', variables });
});
const diagramMenu = byId<HTMLSelectElement>('diagram');
let stale: { reason?: string } | undefined = {};
let cursor: { row?: number; image?: readonly Part[] } = {};
let isScheduled = false;

function whyNotSave(format: ImageFormat): string | undefined {
  if (stale) return 'The picture is not up to date.';
  if (stage.lacksWebGl) return NO_WEBGL;
  return format === 'svg' && stage.isInSpace
    ? 'Only a picture in one or two dimensions can be saved as SVG.'
    : undefined;
}

/** Brings everything but the drawing in line with the state. */
function updateFrame(): void {
  const banner = stale ? stale.reason : stage.lacksWebGl ? NO_WEBGL : undefined;
  Object.assign(byId('banner'), { hidden: !banner, textContent: banner ?? '' });
  document.body.classList.toggle('stale', !!stale);
  byId('labels').ariaPressed = String(state.labels);
  const diagram = state.subject?.diagram;
  const hasCells = [2, 3].includes(stage.scene?.variables.length ?? 0);
  Object.assign(diagramMenu, { hidden: !diagram && !hasCells, value: diagram ?? '' });
  byId('svg').hidden = stage.isInSpace;
  for (const format of ['png', 'svg'] as const)
    byId<HTMLButtonElement>(format).disabled = !!whyNotSave(format);
}

function update(): void {
  const { scene } = stage;
  const { row, image } = cursor;
  const lit = scene && row !== undefined ? partsOfRow(scene, row) : [];
  stage.lit = lit.length > 0 ? lit : (image ?? []);
  byId('cursor').textContent =
    scene && row !== undefined && (scene.dimension >= 0 || lit.length > 0)
      ? describeRow(row, lit, image)
      : '';
  stage.draw();
  updateFrame();
  editor.setState(state);
}

/** For changes that can come many times a frame. */
function updateSoon(): void {
  if (isScheduled) return;
  isScheduled = true;
  requestAnimationFrame(() => {
    isScheduled = false;
    update();
  });
}

async function save(format: ImageFormat): Promise<void> {
  const reason = whyNotSave(format);
  if (reason) return editor.postMessage({ type: 'cannot-save', reason });
  try {
    editor.postMessage({ type: 'save', format, data: format === 'svg' ? toSvg(stage) : await toPng(stage) });
  } catch (error) {
    editor.postMessage({ type: 'cannot-save', reason: `The picture could not be made (${String(error)}).` });
  }
}

function receive(message: ToWebview): void {
  switch (message.type) {
    case 'subject':
      state.subject = message.subject;
      return editor.setState(state);
    case 'scene': {
      const { scene } = message;
      if (stage.scene && stage.scene.axes.length !== scene.axes.length) state.camera = firstCamera();
      [stage.scene, stale, cursor] = [scene, undefined, { row: cursor.row }];
      byId('caption').textContent = scene.caption;
      byId('notes').textContent = scene.notes.join(' ');
      byId('help').textContent = helpFor(scene);
      menus.show(
        scene.variables,
        scene.axes.map((axis) => axis.variable),
      );
      return update();
    }
    case 'stale':
      stale = message;
      if (message.variables) menus.show(message.variables, state.subject?.variables ?? [0, 1, 2]);
      return updateFrame();
    case 'cursor':
      cursor = message;
      return update();
    case 'export':
      return void save(message.format);
  }
}

const actions: Actions = {
  moved: updateSoon,
  reset(): void {
    state.camera = firstCamera();
    update();
  },
  toggleLabels(): void {
    state.labels = !state.labels;
    update();
  },
  reveal(): void {
    const rows = stage.focused?.rows ?? [];
    // Several rows meet in a vertex, and each click goes on to the next.
    const row = rows[(rows.indexOf(cursor.row ?? -1) + 1) % rows.length];
    if (!stale && rows.length > 0) editor.postMessage({ type: 'reveal', row });
  },
};
listen(stage, actions);
byId('labels').addEventListener('click', actions.toggleLabels);
diagramMenu.addEventListener('change', () =>
  editor.postMessage({ type: 'diagram', diagram: (diagramMenu.value || undefined) as Subject['diagram'] }),
);
byId('reset').addEventListener('click', actions.reset);
for (const format of ['png', 'svg'] as const) byId(format).addEventListener('click', () => void save(format));
stage.canvas.addEventListener('webglcontextrestored', updateSoon);
new ResizeObserver(updateSoon).observe(stage.element);
onThemeChange(() => {
  stage.palette = readPalette();
  updateSoon();
});
window.addEventListener('message', (event: MessageEvent<ToWebview>) => receive(event.data));
updateFrame();
editor.postMessage({ type: 'ready' });
