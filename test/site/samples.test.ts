// The samples of the built site, edited and run in Chromium.
import { describe, expect, test } from 'vitest';
import { DESKTOP, html, PHONE, startSite } from './support.js';

const { newTab } = await startSite();
const { page, problems, open, shoot } = await newTab('desktop', DESKTOP);

const pagesWith = (pattern) =>
  [...html].filter(([, text]) => pattern.test(text)).map(([path]) => path.slice(1, -5));

const textOf = (sample, selector) => sample.$eval(selector, (element) => element.textContent);
const press = (sample, selector) => sample.$eval(selector, (button) => button.click());

const waitForText = (sample, selector, pattern) =>
  sample.frame.waitForFunction(
    (sample, selector, source) =>
      new RegExp(source).test(sample.querySelector(selector).textContent),
    { polling: 'mutation', timeout: 60_000 },
    sample,
    selector,
    pattern.source,
  );

async function outcomeOf(sample) {
  await waitForText(sample, '.sample-status', /Done|Failed|Stopped/);
  const status = await textOf(sample, '.sample-status');
  return { status, output: await textOf(sample, '.sample-output') };
}

async function edit(sample, code) {
  await sample.$eval('textarea', (textarea) => (textarea.focus(), textarea.select()));
  await sample.frame.page().keyboard.sendCharacter(code);
}

/** Presses Run, after replacing the code if there is any. */
async function start(sample, code) {
  if (code !== undefined) await edit(sample, code);
  await press(sample, '.sample-run');
}

async function run(sample, code) {
  await start(sample, code);
  return outcomeOf(sample);
}

async function firstSample(path = 'docs/svd') {
  await open(path);
  return page.$('.sample');
}

const SOLVE = "import { solve } from 'lnarray';\nconsole.log(solve([[2, 1], [1, 3]], [3, 5]));";
const SOLVED = { status: 'Done', output: 'array([0.8, 1.4])\n' };

test('the library loads at the first run, and not before', async () => {
  const tab = await newTab('desktop', DESKTOP);
  const requests = [];
  tab.page.on('request', (request) => requests.push(request.url()));
  await tab.open('index');
  await tab.page.waitForNetworkIdle();
  expect(requests.filter((url) => /dist\/esm|worker|highlight/.test(url))).toEqual([]);
  expect((await run(await tab.page.$('.sample'))).status).toBe('Done');
  await (await tab.page.$('.sample')).scrollIntoView();
  await tab.shoot('sample-readme');
  expect(requests.join()).toMatch('dist/esm/index.js');
  await tab.page.close();
});

test('a sample can be typed in, run from the keyboard, and reset', async () => {
  const sample = await firstSample();
  const original = await textOf(sample, 'code');
  await sample.$eval('textarea', (textarea) => (textarea.focus(), textarea.select()));
  // The slash is also the key that opens the search.
  const code = `${SOLVE} // x`;
  await page.keyboard.type(code);
  await page.keyboard.down('Control');
  await page.keyboard.press('Enter');
  await page.keyboard.up('Control');
  expect(await outcomeOf(sample)).toEqual(SOLVED);
  await sample.waitForSelector('code span[style]');
  expect(await textOf(sample, 'code')).toBe(code);
  await shoot('sample-edited');

  await press(sample, '.sample-reset');
  expect(await textOf(sample, 'code')).toBe(original);
  expect(await sample.$eval('textarea', ({ value }) => value)).toBe(original);
  expect(await textOf(sample, '.sample-output')).toBe('');
  expect(problems).toEqual([]);
});

describe('an edited sample', () => {
  let sample;
  const runEdited = async (code) => run((sample ??= await firstSample()), code);

  test.each([
    ['a syntax error', '1;\nconst = 2;', /^SyntaxError.*\n +at line 2\n$/],
    [
      'an error of the library',
      `${SOLVE}\nsolve([[0]], [1]);`,
      /\nLinAlgError: solve.*\n +at line 3\n$/,
    ],
    ['a wrong name', "import { sdv } from 'lnarray';", /^SyntaxError.*sdv/],
    ['a module of Node.js', "import 'node:fs';", /'node:fs' cannot be imported/],
    ['a thrown value', 'throw { a: 1 };', /^Uncaught { a: 1 }/],
    ['endless recursion', 'const f = () => f();\nf();', /^RangeError/],
  ])('shows %s, and then runs again', async (name, code, message) => {
    expect(await runEdited(code)).toEqual({
      status: 'Failed',
      output: expect.stringMatching(message),
    });
    if (name.includes('library')) await shoot('sample-error');
    expect(await runEdited(SOLVE)).toEqual(SOLVED);
  });

  test('prints values as Node.js does, and as text', async () => {
    const { output } = await runEdited(
      "console.log('<b>%d</b>', 1, { a: [-0, 'x'] }, Int32Array.of(2));",
    );
    expect(output).toBe("<b>1</b> { a: [ -0, 'x' ] } Int32Array(1) [ 2 ]\n");
  });

  test('shows what it prints and throws after its last line', async () => {
    await runEdited(
      "setTimeout(() => { console.log('late'); Promise.reject(Error('later')); }, 50);",
    );
    await waitForText(sample, '.sample-status', /Failed/);
    expect(await textOf(sample, '.sample-output')).toMatch(/^late\nError: later/);
  });

  test.each([
    ['silent', "console.log('started');\nwhile (true);", /started/],
    ['printing', 'for (let i = 0; ; i++) console.log(i);', /^0\n[\d\n]+499\nAny further.*\n$/],
  ])('can be stopped in an endless %s loop', async (name, code, output) => {
    await runEdited('1;');
    await start(sample, code);
    await waitForText(sample, '.sample-output', output);
    expect(await textOf(sample, '.sample-run')).toBe('Stop');
    await press(sample, '.sample-run');
    expect((await outcomeOf(sample)).status).toBe('Stopped');
    await expect.poll(() => page.workers().length, { timeout: 30_000 }).toBe(0);
    expect(await runEdited(SOLVE)).toEqual(SOLVED);
  });
});

test('running another sample, or leaving the page, ends an endless loop', async () => {
  await open('docs/svd');
  const [first, second] = await page.$$('.sample');
  await start(first, 'while (true);');
  await start(second, "console.log('started');\nwhile (true);");
  expect((await outcomeOf(first)).status).toBe('Stopped');
  await waitForText(second, '.sample-output', /started/);
  await page.click('.VPNavBarMenu a[href*="recipes"]');
  await expect.poll(() => page.workers().length, { timeout: 30_000 }).toBe(0);
});

test('only the samples that need Node.js or another package have no button', async () => {
  const NEEDS_MORE = /from '(?!lnarray(\/(async|slim|testing))?')|\bprocess\.\w/;
  const seen = new Set();
  for (const path of ['docs/files', 'docs/install', 'docs/interop', 'docs/reference/svd']) {
    await open(path);
    const blocks = await page.$$eval('.language-js code', (all) =>
      all.map((code) => [code.textContent, code.closest('.sample') !== null]),
    );
    for (const [code, hasButton] of blocks) {
      expect(hasButton, code).toBe(!NEEDS_MORE.test(code));
      seen.add(hasButton);
    }
  }
  expect(seen.size).toBe(2);
});

test("the page on speed times an SVD on the reader's machine", async () => {
  await open('docs/performance');
  const sample = await page.$('::-p-xpath(//*[@class="sample"][contains(., "kernelInfo")])');
  await sample.scrollIntoView();
  const { output } = await run(sample);
  await shoot('sample-speed');
  expect(output).toMatch(/\d ms\n[^]*fma: (true|false)/);
});

test.each(pagesWith(/class="sample"/))('every sample of %s runs', async (path) => {
  await open(path);
  for (const sample of await page.$$('.sample')) {
    const { status, output } = await run(sample);
    expect(status, `${await textOf(sample, 'code')}\n${output}`).toBe('Done');
  }
});

/** Whether a page has a line of code over 100 characters. The next test covers shorter ones. */
const hasLongLine = (path) =>
  html
    .get(`/${path}.html`)
    .match(/<pre[^]*?<\/pre>/g)
    .some((block) => /.{101}/.test(block.replace(/<[^>]*>/g, '').replace(/&#?\w+;/g, '&')));

test.each([...new Set(['index', ...pagesWith(/<pre/).filter(hasLongLine)])])(
  'no code of %s is cut off on a desktop',
  async (path) => {
    await open(path);
    const cut = await page.$$eval('.vp-doc :is(pre, textarea)', (all) =>
      all
        .filter(
          (box) => box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight + 1,
        )
        .map((box) => box.value ?? box.textContent),
    );
    expect(cut).toEqual([]);
  },
);

test('100 characters fit on a line at every width of a desktop', async () => {
  const sample = await firstSample();
  const heightOf = async (code) => {
    await edit(sample, code);
    return sample.$eval('code', (element) => element.offsetHeight);
  };
  for (const width of [1280, 1330, 1440, 1920, DESKTOP.width]) {
    await page.setViewport({ ...DESKTOP, width });
    expect(await heightOf('//'.padEnd(100, ' x')), `${width}`).toBe(await heightOf('//'));
  }
});

test('a sample runs on a phone, where the editor wraps as the listing does', async () => {
  const phone = await newTab('phone', PHONE);
  await phone.open('docs/svd');
  const overflows = await phone.page.$$eval('textarea', (all) =>
    all.map((textarea) => textarea.scrollHeight - textarea.clientHeight),
  );
  expect(Math.max(...overflows)).toBeLessThanOrEqual(1);
  const sample = await phone.page.$('.sample');
  await (await sample.$('.sample-run')).tap();
  expect((await outcomeOf(sample)).status).toBe('Done');
  await phone.shoot('sample');
});
