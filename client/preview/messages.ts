// What the picture's webview and its panel say to each other.
import type { DiagramKind, Part, Scene } from '../../engine/preview/scene';

export type ImageFormat = 'png' | 'svg';

/** What a picture is of. The webview keeps it, so that the panel can be restored after a reload. */
export interface Subject {
  readonly uri: string;
  /** Counted from 0. */
  readonly block: number;
  /** The variables that the user chose to project to, counted from 0. */
  readonly variables?: readonly number[];
  readonly diagram?: DiagramKind;
}

export type ToWebview =
  | { readonly type: 'subject'; readonly subject: Subject }
  | { readonly type: 'scene'; readonly scene: Scene }
  /** The picture no longer shows the file: for now, or for the given reason. */
  | { readonly type: 'stale'; readonly reason?: string; readonly variables?: readonly string[] }
  /** The row at the cursor. In a projection, `image` is where its face falls. */
  | { readonly type: 'cursor'; readonly row?: number; readonly image?: readonly Part[] }
  | { readonly type: 'export'; readonly format: ImageFormat };

export type FromWebview =
  | { readonly type: 'ready' }
  | { readonly type: 'diagram'; readonly diagram?: DiagramKind }
  | { readonly type: 'reveal'; readonly row: number }
  | { readonly type: 'project'; readonly variables: readonly number[] }
  /** SVG comes as text, PNG in base64. */
  | { readonly type: 'save'; readonly format: ImageFormat; readonly data: string }
  | { readonly type: 'cannot-save'; readonly reason: string };
