/** What is printed while a lesson is open. Its snapshots are kept ready, since the browser's Print waits for nothing. */
import { Fragment, type ReactNode, useEffect, useState } from 'react';
import { createPortal, flushSync } from 'react-dom';
import type { Snapshot } from '../../engine/index.ts';
import { subjectAt } from '../../share/anchors.ts';
import { linkTo } from '../../share/link.ts';
import type { Lesson, Note } from '../../share/snippet.ts';
import { arrowFrom, askableScene } from '../../viz/pure.ts';
import { SITE } from '../document/address.ts';
import { rootName, zigFiles } from '../document/files.ts';
import { getDocument, useDocument } from '../document/state.ts';
import { getRun } from '../run/state.ts';
import { pictureOf, snapshotsAt } from '../sharing/pictures.ts';
import { pinnedSnippet } from '../sharing/shared-snippet.ts';
import { noteOrder } from '../stepping/note-steps.ts';
import { getStepping } from '../stepping/state.ts';
import { attempt } from '../ui/attempt.ts';
import { Listing } from '../ui/listing.tsx';
import { useDerived } from '../ui/slice.ts';
import { isAnswerWithheld } from '../verdict/answer-withheld.ts';
import './handout.css';
import { Markdown } from './markdown.tsx';

interface Stop {
  note: Note;
  snapshot: Snapshot;
  number: number;
}

/** Long enough not to slow typing. */
const PAUSE = 400;

let snapshots: Snapshot[] = [];

async function fetchSnapshots(): Promise<void> {
  const { noteSteps } = getStepping();
  snapshots = (await snapshotsAt(noteSteps.filter((step) => step !== null))) ?? [];
}

export async function printHandout(): Promise<void> {
  await fetchSnapshots();
  window.print();
}

function askedAbout({ note: { question }, snapshot }: Stop): ReturnType<typeof subjectAt> {
  return question?.kind === 'pointer' ? subjectAt(snapshot, question.pointer) : undefined;
}

function Page({ stop }: { stop: Stop }): ReactNode {
  const { question, text } = stop.note;
  const { svg } = pictureOf([
    { snapshot: stop.snapshot, isAsked: question !== undefined, concealed: askedAbout(stop) },
  ]);
  return (
    <li value={stop.number}>
      {question ? (
        <p className="prompt">
          <Markdown text={question.prompt} inline /> {question.kind === 'pointer' && 'Draw the arrow.'}
        </p>
      ) : (
        <Markdown text={text} />
      )}
      {question?.kind === 'choice' &&
        question.choices.map((choice, index) => (
          <p key={index} className="box">
            <Markdown text={choice} inline />
          </p>
        ))}
      {/* Inline, since an image would still be loading when the page is printed. The markup is escaped. */}
      <div className="figure" dangerouslySetInnerHTML={{ __html: svg.replaceAll('hatch-', 'print-hatch-') }} />
    </li>
  );
}

function Answer({ stop }: { stop: Stop }): ReactNode {
  const { question, text } = stop.note;
  const pointer = askedAbout(stop);
  const target = pointer && arrowFrom(askableScene(stop.snapshot), pointer)?.to?.name;
  return (
    <li value={stop.number}>
      <p className="prompt">
        {question?.kind === 'choice' ? (
          <Markdown text={question.choices[question.right]} inline />
        ) : (
          <code>{target}</code>
        )}
      </p>
      <Markdown text={text} />
    </li>
  );
}

/** For a PDF. Nobody would type it from paper, so there it names the site. */
function LinkBack(): ReactNode {
  const link = attempt(() => linkTo(SITE, pinnedSnippet()));
  return (
    link && (
      <p className="muted">
        <a href={link}>Step through this lesson</a> at {SITE}
      </p>
    )
  );
}

type NamedText = [name: string, text: string];

function Listings({ files, isNamed }: { files: NamedText[]; isNamed: boolean }): ReactNode {
  return files.map(([name, text]) => (
    <Fragment key={name}>
      {isNamed && <h3>{name}</h3>}
      <Listing code={text} />
    </Fragment>
  ));
}

/** Of several, only those that the fix changes. */
function fixedFiles({ code, files = [] }: NonNullable<Lesson['twin']>, before: NamedText[]): NamedText[] {
  const others = files.flatMap((file): NamedText[] => ('text' in file ? [[file.name, file.text]] : []));
  const [all, old] = [[[rootName(), code], ...others] satisfies NamedText[], new Map(before)];
  return before.length > 1 ? all.filter(([name, text]) => old.get(name) !== text) : all;
}

function Sheets({ lesson }: { lesson: Lesson }): ReactNode {
  const { noteSteps } = getStepping();
  const stops = noteOrder().flatMap((index, place) => {
    const snapshot = snapshots.find(({ step }) => step === noteSteps[index]);
    return snapshot ? { note: lesson.notes[index], snapshot, number: place + 1 } : [];
  });
  // What is told after a question would answer it, so it goes with the answers.
  const firstAsked = stops.find(({ note }) => note.question)?.number ?? Infinity;
  const [ahead, behind] = [
    stops.filter((stop) => stop.number < firstAsked || stop.note.question),
    stops.filter((stop) => stop.number >= firstAsked),
  ];
  const fix = lesson.twin?.is === 'fix' && !isAnswerWithheld() ? lesson.twin : undefined;
  const others = zigFiles().map(({ name, content }): NamedText => [name, content]);
  const files: NamedText[] = [[rootName(), getDocument().program.source], ...others];
  return (
    <article className="handout">
      <h1>{lesson.title}</h1>
      <Markdown text={lesson.intro} />
      <LinkBack />
      <Listings files={files} isNamed={files.length > 1} />
      {lesson.exercise?.output && (
        <>
          <p>Once it is mended, it should print:</p>
          <pre>{lesson.exercise.output}</pre>
        </>
      )}
      <ol>
        {ahead.map((stop) => (
          <Page key={stop.number} stop={stop} />
        ))}
      </ol>
      <section className="key">
        {behind.length > 0 && <h2>Answers</h2>}
        <ol>
          {behind.map((stop) =>
            stop.note.question ? <Answer key={stop.number} stop={stop} /> : <Page key={stop.number} stop={stop} />,
          )}
        </ol>
        {fix && (
          <>
            <h2>The fix</h2>
            <Markdown text={[fix.intro, ...fix.notes.map((note) => note.text)].join('\n\n')} />
            <Listings files={fixedFiles(fix, files)} isNamed={files.length > 1} />
          </>
        )}
      </section>
    </article>
  );
}

export function Handout(): ReactNode {
  const lesson = useDocument((state) => state.lesson);
  const version = useDerived(() => `${getRun().runNumber} ${getStepping().noteSteps.join()}`);
  const [isPrinting, setIsPrinting] = useState(false);

  useEffect(() => {
    snapshots = [];
    const timer = setTimeout(() => void fetchSnapshots(), PAUSE);
    return () => clearTimeout(timer);
  }, [version]);

  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener('beforeprint', () => flushSync(() => setIsPrinting(true)), { signal });
    addEventListener('afterprint', () => setIsPrinting(false), { signal });
    return () => listening.abort();
  }, []);

  return isPrinting && lesson && createPortal(<Sheets lesson={lesson} />, document.body);
}
