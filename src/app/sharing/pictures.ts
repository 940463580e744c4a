/** Pictures of the run on show. */
import type { Snapshot } from '../../engine/index.ts';
import { drawPicture, type Panel, type Picture } from '../../share/picture.ts';
import diagramStyle from '../../viz/render/diagram.css?raw';
import palette from '../../viz/render/palette.css?raw';
import { getDocument } from '../document/state.ts';
import { textsInTabs } from '../editor/state.ts';
import { ask } from '../run/engine.ts';
import { getRun } from '../run/state.ts';

const PIXEL_RATIO = 2;
/** What every browser's canvas takes. */
const CANVAS = { side: 16_384, area: 16_000_000 };

export function snapshotsAt(steps: number[]): Promise<Snapshot[] | undefined> {
  return ask((session) => session.snapshots(steps));
}

export function pictureOf(panels: Panel[]): Picture {
  const [{ program }, { report }] = [getDocument(), getRun()];
  return drawPicture({
    code: program.source,
    texts: textsInTabs(),
    report,
    panels,
    stylesheet: palette + diagramStyle,
  });
}

export function addressOf({ svg }: Picture): string {
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

export async function toPng(picture: Picture): Promise<Blob> {
  const { width, height } = picture;
  const image = Object.assign(new Image(), { src: addressOf(picture) });
  await image.decode();
  const scale = Math.min(PIXEL_RATIO, CANVAS.side / Math.max(width, height), Math.sqrt(CANVAS.area / (width * height)));
  const canvas = new OffscreenCanvas(Math.floor(width * scale), Math.floor(height * scale));
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}
