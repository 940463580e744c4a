import { type ReactNode, useState } from 'react';
import gallery from 'virtual:gallery';
import { search, type Walkthrough } from '../../share/walkthrough.ts';
import { openWalkthrough } from '../document/opening.ts';
import { Dialog } from '../ui/dialog.tsx';
import './gallery.css';
import { Markdown } from './markdown.tsx';
import { forgetProgress, nextToDo, useDone } from './progress.ts';

function Entry({ walkthrough }: { walkthrough: Walkthrough }): ReactNode {
  const { title, intro, twin, exercise } = walkthrough.snippet.lesson!;
  const isDone = useDone().includes(walkthrough.name);
  return (
    <li>
      <button className="entry-open" onClick={() => openWalkthrough(walkthrough)}>
        <b>
          {gallery.indexOf(walkthrough) + 1}. {title}
          {isDone && <span className="done"> ✓ done</span>}
        </b>
        <span className="muted">
          <Markdown text={intro} inline />
        </span>
        {exercise && <code className="to-mend">exercise</code>}
        {twin && !exercise && <code className="shows">{walkthrough.shows.join(', ') || 'wrong result'}</code>}
      </button>
    </li>
  );
}

function Progress(): ReactNode {
  const done = useDone();
  const count = gallery.filter(({ name }) => done.includes(name)).length;
  const next = nextToDo(done);
  return (
    <p className="fields course-progress">
      {next && (
        <button className="primary" onClick={() => openWalkthrough(next)}>
          {count > 0 ? `Go on with lesson ${gallery.indexOf(next) + 1}` : 'Start the course'}
        </button>
      )}
      <progress aria-label="Lessons done" value={count} max={gallery.length} />
      <span className="muted">
        {count} of {gallery.length} done
      </span>
      {count > 0 && (
        <button className="link" onClick={forgetProgress}>
          Clear the marks
        </button>
      )}
    </p>
  );
}

export function Gallery(): ReactNode {
  const [query, setQuery] = useState('');
  const found = search(gallery, query);
  return (
    <Dialog title="Examples">
      <Progress />
      <input
        className="gallery-search"
        aria-label="Search the examples"
        placeholder="Search: dangling pointer, string, arena, exercise…"
        data-first-focus
        value={query}
        onChange={({ target }) => setQuery(target.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || found.length === 0) return;
          // The focus goes back to the button that opened this, which the same key would press again.
          event.preventDefault();
          openWalkthrough(found[0]);
        }}
      />
      <p role="status" className={found.length > 0 ? 'visually-hidden' : 'muted'}>
        {found.length > 0 ? `${found.length} found` : 'No example has all of those words.'}
      </p>
      {[...new Set(found.map(({ section }) => section))].map((section) => (
        <section key={section}>
          <h3>{section}</h3>
          <ul className="entries gallery">
            {found.map((each) => each.section === section && <Entry key={each.name} walkthrough={each} />)}
          </ul>
        </section>
      ))}
    </Dialog>
  );
}
