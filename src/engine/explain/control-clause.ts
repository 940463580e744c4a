/** What a step did if it left memory alone: mostly, where it sent the program. */
import type { Site } from '../memory/history.ts';
import { say, type Prose } from '../prose.ts';
import { calleeName, type If, type Node, type While } from '../syntax/index.ts';
import type { Past } from '../trace/past.ts';
import { threadWords } from './threads/loading.ts';
import { spelled } from './words.ts';
import { lineSeenFrom } from './lines.ts';
import { isSamePlace } from '../places.ts';

const encloses = (outer: Node | null, inner: Node | null): boolean =>
  !!outer && !!inner && outer.start <= inner.start && inner.end <= outer.end;

function testClause(past: Past, step: number, nextStep: number, node: If | While): Prose {
  const { activation, site } = past.timeline.positionAt(step);
  const next = past.timeline.positionAt(nextStep);
  const tested = say`tested ${spelled(node.condition)}`;
  if (next.activation !== activation || next.site.file !== site.file) return tested;
  const isTaken = encloses(node.body, next.site.statement);
  // A branch that has no step of its own leaves no trace of having been taken.
  const wouldShow = activation?.shape.sites?.some(
    ({ statement }) => statement !== node.body && encloses(node.body, statement),
  );
  const isAction = ['assign', 'return', 'break', 'continue'].includes(node.body.kind);
  if (!isTaken && !wouldShow && !isAction && !encloses(node.otherwise, next.site.statement)) return tested;
  if (node.errorCapture) return say`found ${isTaken ? 'no' : 'an'} error in ${spelled(node.condition)}`;
  if (node.capture) return say`found that ${spelled(node.condition)} is ${isTaken ? 'not ' : ''}<null>`;
  return say`found that ${spelled(node.condition)} is <${String(isTaken)}>`;
}

function calledIn(node: Node): string | null {
  if (node.kind === 'call') return calleeName(node);
  if (node.kind === 'try') return calledIn(node.operand);
  if (node.kind === 'catch') return calledIn(node.left);
  return node.kind === 'assign' ? calledIn(node.value) : null;
}

export function controlClause(past: Past, step: number, site: Site): Prose {
  const { statement, loop } = site;
  const nextStep = past.machine.scheduler && threadWords ? threadWords.nextStepOfThread(past, step) : step + 1;
  if (nextStep === null) return say`ran`;
  const next = past.timeline.siteAt(nextStep);
  const goneOn = isSamePlace(next, site) ? say`went on to its next part` : say`went on to ${lineSeenFrom(site, next)}`;
  if (loop?.role === 'condition' && loop.node.kind === 'while') return testClause(past, step, nextStep, loop.node);
  switch (statement?.kind) {
    case 'if':
      return testClause(past, step, nextStep, statement);
    case 'for':
      return (next.file === site.file && encloses(statement.body, next.statement)) || next.statement === statement
        ? say`began a round of the loop`
        : say`ended the loop`;
    case 'switch':
      return say`switched on ${spelled(statement.operand)}`;
    case 'defer':
      return statement.onErrorOnly
        ? say`set up an <errdefer>, which runs if an error leaves its block`
        : say`set up a <defer>, which runs when its block ends`;
    case 'break':
    case 'continue':
      return say`jumped to ${lineSeenFrom(site, next)}`;
    case undefined:
      return goneOn;
    default: {
      const name = statement && calledIn(statement);
      return name ? say`called <${name}()>` : goneOn;
    }
  }
}
