/** Steps as one SVG file that needs nothing else: no script, font file or stylesheet. */
import { fileLabel, placeOf, plainText, remarksOf } from '../engine/index.ts';
import type { Moment, Prose, Remark, Report, Snapshot } from '../engine/index.ts';
import { conceal, element, escapeMarkup, formatCount, HATCHES, layout, sceneMarkup, truncate } from '../viz/pure.ts';
import type { ValueRef } from '../viz/pure.ts';
import { lineAndFile, textAt, type Listing } from './listing.ts';
import { portableStyle } from './portable-style.ts';
import { proseLines } from './svg-prose.ts';

export interface Panel {
  snapshot: Snapshot;
  toggled?: ReadonlySet<string>;
  /** A question goes with it, so all words that might answer are left out. */
  isAsked?: boolean;
  /** A pointer whose arrow is left out. */
  concealed?: ValueRef;
}

export interface PictureInput extends Listing {
  /** Null while the run goes on. */
  report: Report | null;
  /** One under the other, since a forum's column is narrow. */
  panels: Panel[];
  /** The text of palette.css and diagram.css. */
  stylesheet: string;
}

export interface Picture {
  svg: string;
  width: number;
  height: number;
}

const MARGIN = 14;
/** At a forum's 690 px, a picture this wide keeps all its text above 11 px. */
const WIDEST_SCENE = 720;
/** A scene has margins of its own, but arrows may run in them. */
const SCENE_INSET = 4;
const NARROWEST_PICTURE = 690;
/** In ems, and generous for the proportional font. */
const ADVANCE = { code: 0.61, note: 0.54 };

const OWN_STYLE = `
.diagram .page { fill: var(--ground); }
.diagram .source { fill: var(--accent-wash); }
.diagram .source.faulty { fill: var(--danger-wash); }
.diagram .spelled { font-family: var(--mono); font-size: 0.94em; }
.diagram .divider { stroke: var(--line-strong); }
.diagram text.fault { fill: var(--danger); }
.diagram text.hint { fill: var(--accent); }
.diagram text.caution { fill: var(--warning); }`;

/** A page that is written from the top down. */
class Sheet {
  readonly parts: string[] = [];
  y = MARGIN;

  constructor(readonly width: number) {}

  private columns(font: keyof typeof ADVANCE, size: number): number {
    return Math.floor((this.width - 2 * MARGIN - 16) / (ADVANCE[font] * size));
  }

  private text(text: string, look: string, size: number, x: number, y: number): void {
    this.parts.push(element('text', { class: look, 'font-size': size, x, y }, escapeMarkup(text)));
  }

  paragraph(prose: Prose, look: string, size: number): void {
    for (const line of proseLines(prose, this.columns('note', size) * ADVANCE.note, ADVANCE)) {
      this.parts.push(element('text', { class: `note ${look}`, 'font-size': size, x: MARGIN, y: this.y + size }, line));
      this.y += Math.round(size * 1.45);
    }
  }

  source(text: string, look: string): void {
    const box = {
      class: `source ${look}`,
      x: MARGIN,
      y: this.y + 3,
      width: this.width - 2 * MARGIN,
      height: 28,
      rx: 5,
    };
    this.parts.push(element('rect', box));
    this.text(truncate(text, this.columns('code', 14)), 'code', 14, MARGIN + 8, this.y + 22);
    this.y += 40;
  }

  place(markup: string, height: number): void {
    this.parts.push(element('g', { transform: `translate(${SCENE_INSET},${this.y})` }, markup));
    this.y += height + MARGIN;
  }

  divide(): void {
    this.parts.push(element('path', { class: 'divider', d: `M0,${this.y}h${this.width}` }));
    this.y += MARGIN;
  }
}

function tell(
  sheet: Sheet,
  { message, markedMessage = [message], kind, severity, story }: Remark,
  files: Report['files'],
): void {
  const tone = severity ? { fault: 'fault', warning: 'caution' }[severity] : 'hint';
  sheet.paragraph([`${severity ? kind : 'hint'}: `, ...markedMessage], `heading ${tone}`, 16);
  list(sheet, story, files);
}

function list(sheet: Sheet, story: readonly Moment[], files: Report['files']): void {
  story.forEach((moment, index) => {
    const line = lineAndFile(placeOf(moment, files), files?.[0]);
    sheet.paragraph([`${index + 1}. Line `, ...line, ': ', ...(moment.markedText ?? [moment.text])], '', 14);
  });
  sheet.y += 6;
}

export function drawPicture({ report, panels, stylesheet, ...listing }: PictureInput): Picture {
  const scenes = panels.map(({ snapshot, toggled, concealed }) => {
    const scene = layout(snapshot, { toggled, asked: concealed, room: { width: WIDEST_SCENE, height: Infinity } });
    return concealed ? conceal(scene, concealed) : scene;
  });
  const sheet = new Sheet(Math.max(NARROWEST_PICTURE, ...scenes.map((scene) => scene.width + 2 * SCENE_INSET)));
  const titles = panels.map(({ snapshot, isAsked }, index) => {
    const { step, line, rootFile, file = rootFile, summary, markedSummary = [summary] } = snapshot;
    const finding = isAsked || !report ? undefined : remarksOf(report).find((each) => each.step === step);
    const panic = !isAsked && step === report?.steps ? report.panic : null;
    const title = `Step ${formatCount(step)}${report ? ` of ${formatCount(report.steps)}` : ''}`;
    if (index > 0) sheet.divide();
    if (finding) tell(sheet, finding, report?.files);
    if (panic) {
      sheet.paragraph([`panic: ${panic.message}`], 'heading fault', 16);
      list(sheet, panic.story ?? [], report?.files);
    }
    sheet.paragraph(finding || isAsked ? [title] : [`${title}. `, ...markedSummary], 'muted', 14);
    sheet.source(
      `${file ? `${fileLabel(file)}:` : ''}${line}  ${textAt(listing, snapshot)}`,
      finding?.severity === 'fault' || panic ? 'faulty' : '',
    );
    sheet.place(sceneMarkup(scenes[index]), scenes[index].height);
    return finding?.message ?? `${title}, line ${plainText(lineAndFile(snapshot, rootFile))}`;
  });
  const [width, height] = [Math.ceil(sheet.width), Math.ceil(sheet.y)];
  const inner = [
    element('title', {}, escapeMarkup(`Zig’s memory, drawn by wherebytes: ${titles.join('; ')}`)),
    element('style', {}, escapeMarkup(portableStyle(stylesheet + OWN_STYLE))),
    element('defs', {}, HATCHES),
    element('rect', { class: 'page', width, height }),
    ...sheet.parts,
  ];
  const root = { xmlns: 'http://www.w3.org/2000/svg', class: 'diagram', role: 'img', 'xml:space': 'preserve' };
  const svg = element('svg', { ...root, width, height, viewBox: `0 0 ${width} ${height}` }, inner.join('\n'));
  return { svg: `${svg}\n`, width, height };
}
