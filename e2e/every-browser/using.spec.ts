import { readGallery } from '../../scripts/gallery.ts';
import { readPack } from '../../src/cli/read-pack.ts';
import { runToEnd } from '../../src/cli/run-to-end.ts';
import { createEngine, createPackedStd } from '../../src/engine/index.ts';
import { encodeLink } from '../../src/share/link.ts';
import { inMain, TICKET } from '../programs.ts';
import { PHONE } from './drivers/driver.ts';
import { expect, test } from './fixture.ts';
import { labelled, type Visitor } from './visitor.ts';

const DIAGRAM = `svg${labelled('Memory diagram')}`;
const FINDING = '[aria-label="Finding"]';

const danglingArrows = ({ driver }: Visitor) =>
  driver.evaluate<number>(
    `[...document.querySelectorAll('${DIAGRAM} .arrow.dangling')].filter((arrow) => arrow.getBBox().width > 0).length`,
  );

async function expectToStepToTheFault(visitor: Visitor): Promise<void> {
  await expect.poll(() => visitor.text(FINDING)).toContain('use-after-return');
  const { steps } = await visitor.position();
  await visitor.press('First step');
  await expect.poll(() => danglingArrows(visitor)).toBe(0);
  for (let step = 2; step <= steps; step++) {
    await visitor.press('Step');
    await expect.poll(() => visitor.position()).toEqual({ step, steps });
  }
  await expect.poll(() => danglingArrows(visitor)).toBe(1);
  expect(await visitor.text(DIAGRAM)).toMatch(/issue\(\).*seat|seat.*issue\(\)/);
}

test('a pasted dangling pointer is stepped and drawn, and so is its link on a phone’s screen', async ({ visitor }) => {
  await visitor.openPlayground();
  await visitor.paste(TICKET);
  await expect.poll(() => visitor.text('[role=tabpanel]')).toContain('issued 41');
  await expectToStepToTheFault(visitor);

  await visitor.press('Share');
  const link = await visitor.until<string>(
    `[...document.querySelectorAll('dialog input')].map(({ value }) => value).find((value) => value.includes('#v'))`,
  );
  await visitor.driver.resize(PHONE);
  await visitor.open(link);
  expect(await visitor.driver.evaluate('innerWidth')).toBe(PHONE.width);
  expect(await visitor.driver.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(PHONE.width);
  await expectToStepToTheFault(visitor);
});

test('an embed is stepped and drawn', async ({ visitor }) => {
  await visitor.open(`embed.html#${encodeLink({ code: TICKET })}`);
  await expectToStepToTheFault(visitor);
});

test('every example, and its fix, ends as it does under Node', async ({ visitor }) => {
  const engine = createEngine(createPackedStd(readPack));
  const programs = readGallery().flatMap(({ snippet }) => [snippet.code, snippet.lesson?.twin?.code ?? []].flat());
  await visitor.openPlayground();
  for (const code of programs) {
    const { steps, findings, stderr } = await runToEnd(await engine.start({ source: code }));
    await visitor.follow({ code, schedule: 0 });
    const kinds = findings.map(({ kind }) => kind);
    const card = await visitor.text(FINDING);
    expect(kinds.length > 0 ? kinds.some((kind) => card.includes(kind)) : card === '', code).toBe(true);
    expect(await visitor.text(labelled('Outcome')), code).toBe('');
    expect((await visitor.position()).steps, code).toBe(steps);
    await visitor.press('Last step');
    await expect.poll(() => visitor.text('[role=tabpanel]'), { message: code }).toContain(stderr.trim());
    expect(await visitor.text(DIAGRAM), code).not.toBe('');
  }
});

test('a fault leaves as an answer, an SVG and a PNG', async ({ visitor }) => {
  const statusAfter = async (name: string) => {
    await visitor.press(name);
    return visitor.until<string>(
      `[...document.querySelectorAll('dialog button')].find((each) => each.textContent === '${name}')
        .parentElement.querySelector('[role=status]').textContent`,
    );
  };
  await visitor.open(`.#${encodeLink({ code: TICKET })}`);
  // A checked edit makes the answer longer, which moves the dialog's buttons.
  await expect.poll(() => visitor.text(FINDING)).toContain('Checked on this input');
  await visitor.press('Share');
  expect(await statusAfter('Copy as answer')).toBe('Copied');
  expect(await statusAfter('Copy PNG')).toBe('Copied');
  expect(String(await visitor.download('Download SVG'))).toMatch(/^<svg.*seat/s);

  const png = await visitor.download('Download PNG');
  const redPixels = await visitor.driver.evaluate(`(async () => {
    const image = Object.assign(new Image(), { src: 'data:image/png;base64,${png.toString('base64')}' });
    await image.decode();
    const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
    canvas.drawImage(image, 0, 0);
    const { data } = canvas.getImageData(0, image.height >> 1, image.width, image.height >> 1);
    return data.filter((red, at) => at % 4 === 0 && red > 150 && data[at + 1] < 60).length;
  })()`);
  expect(redPixels, 'the dangling arrow').toBeGreaterThan(500);

  await visitor.driver.evaluate(`void (navigator.clipboard.write = () => Promise.reject(new Error('not allowed')))`);
  expect(await visitor.download('Copy PNG')).toEqual(png);
  await expect.poll(() => visitor.text('dialog[open]')).toContain('so it was downloaded');
});

test('code that the worker loads late works on the same run', async ({ visitor }) => {
  await visitor.open('.');
  await visitor.follow({
    code: inMain('var n: u8 = 1;', 'n += 2;', 'const p = &n;', 'std.debug.print("{d}", .{p.*});'),
  });
  await visitor.press('Why was this printed?');
  await expect.poll(() => visitor.text('[aria-label="Why"]')).toContain('changed it from 1 to 3');
  await visitor.press('First step');
  await expect.poll(async () => (await visitor.position()).step).toBe(1);
});
