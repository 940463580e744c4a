/** Edits for hints, which have no incident: their lines say where to look. */
import { isSamePlace } from '../../places.ts';
import type { Hint } from '../../report.ts';
import type { Candidate, Code } from '../scene.ts';
import { byPointer } from './by-pointer.ts';
import { typedInitialiser } from './overlap.ts';

export function* candidatesForHint(code: Code, { kind, at, story }: Hint): Iterable<Candidate> {
  const { tree, bindings } = code;
  const created = story.find(({ role }) => role === 'created')?.at;
  if (kind === 'modified-copy' && created) {
    for (const declaration of tree.all('varDecl'))
      if (isSamePlace(tree.locationOf(declaration.start), created))
        yield* byPointer(code, bindings.declaredBy(declaration));
  }
  if (kind === 'result-overlap' && at) {
    for (const assignment of tree.all('assign', tree.fileAt(at.file)))
      if (tree.locationOf(assignment.start).line <= at.line && at.line <= tree.locationOf(assignment.end).line)
        yield* typedInitialiser(code, assignment);
  }
}
