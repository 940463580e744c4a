import { type ReactNode, useEffect, useState } from 'react';
import { writeAnswer, writeShortAnswer } from '../../share/answer.ts';
import { embedCode, type EmbedOptions, heightFrom, HEIGHTS, THEMES } from '../../share/embed.ts';
import { CHAT_LIMIT, linkTo } from '../../share/link.ts';
import { formatCount } from '../../viz/index.ts';
import { useDiagram } from '../diagram/state.ts';
import { SITE } from '../document/address.ts';
import { sharedLesson } from '../document/snippets.ts';
import { useDocument } from '../document/state.ts';
import { statusOf } from '../run/phases.ts';
import { useRun } from '../run/state.ts';
import { activeFinding, freshSnapshot, useStepping } from '../stepping/state.ts';
import { Dialog } from '../ui/dialog.tsx';
import { messageOf } from '../ui/message-of.ts';
import { useDerived } from '../ui/slice.ts';
import { isAnswerWithheld } from '../verdict/answer-withheld.ts';
import { useFix } from '../verdict/use-fix.ts';
import { Copy } from './action.tsx';
import { PictureSection } from './picture-section.tsx';
import { saveLessonFile } from './save-lesson-file.ts';
import './share-dialog.css';
import { pinnedSnippet, snippetAtThisStep } from './shared-snippet.ts';
import { otherTexts } from '../document/files.ts';

const IS_LOCAL = ['localhost', '127.0.0.1', '[::1]'].includes(location.hostname);

function Text({ label, text, rows }: { label: string; text: string; rows: number }): ReactNode {
  return (
    <textarea aria-label={label} readOnly rows={rows} wrap="off" value={text} onFocus={(e) => e.target.select()} />
  );
}

function AnswerSection({ link }: { link: string }): ReactNode {
  const input = {
    code: useDocument((state) => state.program.source),
    texts: otherTexts(useDocument((state) => state.program)),
    report: useRun((state) => state.report),
    finding: useDerived(activeFinding),
    fix: useFix(),
    withholdsAdvice: useDerived(isAnswerWithheld),
    snapshot: useStepping(freshSnapshot),
    toggled: useDiagram((state) => state.toggled),
    link,
  };
  const text = writeAnswer(input);
  return (
    <section>
      <h3>Forum answer</h3>
      <p className="muted">Markdown with the code, the story and its edit, a text diagram and the link.</p>
      <Text label="Answer" text={text} rows={7} />
      <Copy label="Copy as answer" text={text} />
      {text.length > CHAT_LIMIT && (
        <>
          <p className="warning">
            It has {formatCount(text.length)} characters, and Discord takes {formatCount(CHAT_LIMIT)}. The short form
            fits.
          </p>
          <Copy label="Copy short form" text={writeShortAnswer(input)} />
        </>
      )}
    </section>
  );
}

function EmbedSection({ link }: { link: string }): ReactNode {
  const title = useDocument((state) => state.lesson?.title ?? '');
  const [theme, setTheme] = useState<EmbedOptions['theme']>('auto');
  const [height, setHeight] = useState('');
  const code = embedCode(link, title, { theme, height: heightFrom(height) });
  return (
    <section>
      <h3>Embed</h3>
      <div className="fields">
        <label>
          Theme
          <select value={theme} onChange={({ target }) => setTheme(THEMES[target.selectedIndex])}>
            {THEMES.map((each) => (
              <option key={each}>{each}</option>
            ))}
          </select>
        </label>
        <label>
          Height
          <input
            type="number"
            placeholder="to fit"
            min={HEIGHTS.least}
            max={HEIGHTS.most}
            step={20}
            value={height}
            onChange={({ target }) => setHeight(target.value)}
          />
        </label>
      </div>
      <Text label="Embed code" text={code} rows={3} />
      <Copy label="Copy embed code" text={code} />
    </section>
  );
}

type Made = { link: string } | { failure: string };

function useLink(opensHere: boolean): Made | undefined {
  const [made, setMade] = useState<Made>();
  const snapshot = useStepping((state) => state.snapshot);
  const status = useRun(statusOf);
  useEffect(() => {
    let isCurrent = true;
    const make = async (): Promise<Made> => ({
      link: linkTo(SITE, opensHere ? await snippetAtThisStep() : pinnedSnippet()),
    });
    void make()
      .catch((error: unknown) => ({ failure: messageOf(error) }))
      .then((fresh) => isCurrent && setMade(fresh));
    return () => {
      isCurrent = false;
    };
  }, [opensHere, snapshot, status]);
  return made;
}

export function ShareDialog(): ReactNode {
  const hasNotes = useDocument((state) => Boolean(sharedLesson(state)?.notes.length));
  const [withLesson, setWithLesson] = useState(true);
  const made = useLink(!(hasNotes && withLesson));
  const link = made && 'link' in made ? made.link : undefined;
  if (!made) return null;
  return (
    <Dialog title="Share">
      {'failure' in made && (
        <p role="alert" className="warning">
          There is no link, because {made.failure}.{' '}
          <button className="link" onClick={saveLessonFile}>
            Save it as a file
          </button>
        </p>
      )}
      {link && (
        <section className="share-link">
          <div className="fields">
            <input aria-label="Link" readOnly value={link} onFocus={({ target }) => target.select()} />
            <Copy label="Copy link" text={link} isFirst />
          </div>
          <div className="fields">
            {hasNotes && (
              <label>
                <input type="checkbox" checked={withLesson} onChange={({ target }) => setWithLesson(target.checked)} />
                Open at the first note, not at this step
              </label>
            )}
            <p className="muted">
              {formatCount(link.length)} characters. Everything is in the link, and nothing is uploaded.
              {IS_LOCAL && ' This address opens only on this computer.'}
            </p>
          </div>
          {link.length > CHAT_LIMIT && (
            <p role="alert" className="warning">
              Discord takes no message over {formatCount(CHAT_LIMIT)} characters. Shorten the code, or{' '}
              <button className="link" onClick={saveLessonFile}>
                save it as a file
              </button>
              .
            </p>
          )}
        </section>
      )}
      <div className="share-columns">
        <div>
          {link && <AnswerSection link={link} />}
          {link && <EmbedSection link={link} />}
        </div>
        <PictureSection />
      </div>
    </Dialog>
  );
}
