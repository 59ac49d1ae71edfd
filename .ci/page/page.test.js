'use strict';
// The HTML report in a real browser. Run it with .ci/with-browser, after the tests of analyzer-core.

const assert = require('node:assert/strict');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const {after, before, test} = require('node:test');
const {pathToFileURL} = require('node:url');
const {checkout, launch, check} = require('./support');

/** Written by HtmlTest, whose verdicts stay the same whatever the analysis comes to decide. */
const sample = name => path.join(checkout, 'analyzer-core/target/pages', name + '.html');

let browser, demo, demoFindings;

before(async () => {
  const sources = path.join(checkout, 'testdata/demo');
  demo = check(sources, 'html', 'demo');
  demoFindings = JSON.parse(fs.readFileSync(check(sources, 'json', 'demo'), 'utf8')).findings;
  browser = await launch();
});

after(() => browser?.close());

/** Fails if the page, while `use` runs, loads anything, breaks its policy, throws or opens a dialog. */
async function visit(file, use, options = {}) {
  const page = await browser.newPage({offline: true, ...options});
  const url = pathToFileURL(file).href;
  const trouble = [];
  page.on('request', request => request.url() === url || trouble.push('loaded ' + request.url()));
  page.on('console', message => trouble.push(message.text()));
  page.on('pageerror', error => trouble.push(error.message));
  page.on('dialog', dialog => trouble.push('a dialog') && dialog.dismiss());
  try {
    await page.goto(url);
    await use(page);
    assert.deepEqual(trouble, []);
  } finally {
    await page.close();
  }
}

/** The report of a tree with these sources, by file name. */
function checkSources(name, sources) {
  const directory = fs.mkdtempSync(path.join(os.tmpdir(), 'page-'));
  try {
    for (const [file, text] of sources) fs.writeFileSync(path.join(directory, file), text);
    return check(directory, 'html', name);
  } finally {
    fs.rmSync(directory, {recursive: true});
  }
}

const shown = page => page.locator('section:not([hidden]) .item:not([hidden])');
const places = page => shown(page).locator('> summary .place').allTextContents();
const placeOf = finding => `${finding.file}:${finding.line}:${finding.column}`;
const totals = page => page.locator('section:not([hidden]) .totals tbody tr')
  .evaluateAll(rows => rows.map(row => [...row.cells].map(cell => cell.textContent).join(' ')));

/** Opens every item of every view, and the explanations inside them. */
async function openAll(page) {
  for (const button of await page.locator('nav button:visible').all()) await button.click();
  for (const kind of ['#warnings', '.item', '.rule']) {
    await page.locator(kind).evaluateAll(all => Promise.all(all.map(details => new Promise(opened => {
      details.addEventListener('toggle', opened);
      details.open = true;
    }))));
  }
}

test('the page lists and counts the findings that the JSON holds', () => visit(demo, async page => {
  assert.ok(demoFindings.length > 1);
  assert.deepEqual((await places(page)).sort(), demoFindings.map(placeOf).sort());
  const count = (rule, level) => demoFindings.filter(f => f.rule === rule && f.level === level).length;
  assert.deepEqual(await totals(page), [...new Set(demoFindings.map(f => f.rule))].sort().map(rule =>
    [rule, ...['error', 'warning', 'note'].map(level => count(rule, level))].join(' ')));
}));

test('filters narrow the list together', () => visit(sample('check'), async page => {
  await page.getByLabel('Level').selectOption('error');
  assert.deepEqual(await places(page), ['src/Uploads.java:44:5']);
  await page.getByLabel('Rule').selectOption('permission-reset');
  assert.equal(await page.getByRole('status').textContent(), '0 of 2 shown');
  await page.getByLabel('Level').selectOption('');
  assert.deepEqual(await places(page), ['src/Uploads.java:42:5']);
  await page.getByLabel('Rule').selectOption('');
  await page.getByLabel('Search').fill('OUTSIDE places.java');
  assert.deepEqual(await places(page), ['src/Uploads.java:44:5']);
}));

test('a finding shows its trace over the source, its other effects and its rule', () => visit(sample('check'), async page => {
  await openAll(page);
  const item = page.locator('#findings .item', {hasText: 'this copy replaces'});
  assert.deepEqual(await item.locator('.label').allTextContents(),
    ['1. created 0600', '2. created again, 0644', 'read while others can write']);
  assert.equal((await item.locator('mark.PRIMARY').allTextContents()).join(''), 'Files.copy(body, file, REPLACE_EXISTING)');
  assert.equal(await item.locator('.literal').first().textContent(), '"upload"');
  assert.equal(await item.locator('article p').textContent(), 'Write in place.');
  assert.match(await page.locator('#warnings').textContent(), /src\/Huge\.java: skipped/);
}));

test('the inventory has totals, filters by verdict and says what would settle one', () => visit(sample('inventory'), async page => {
  assert.deepEqual(await totals(page), ['exposure 1 0 2', 'cleanup 0 2 1', 'containment 0 0 3']);
  await page.getByLabel('Verdict').selectOption('safe');
  assert.deepEqual(await places(page), ['src/Places.java:2:10']);
  await page.getByLabel('Verdict').selectOption('undecided');
  assert.deepEqual(await places(page), ['src/Uploads.java:41:17', 'src/Uploads.java:45:9']);
  await shown(page).first().locator('summary').click();
  await page.getByText('To settle it: add a model row').waitFor();
}));

test('the keyboard reaches everything', () => visit(sample('check'), async page => {
  const focused = () => page.evaluate(() => document.activeElement.textContent);
  const press = async (...keys) => { for (const key of keys) await page.keyboard.press(key); };
  await press('/');
  await page.keyboard.type('src/Uploads');
  assert.equal(await page.getByLabel('Search').inputValue(), 'src/Uploads');
  await press('Tab', 'w', 'Tab', 'Tab');
  assert.match(await focused(), /this copy replaces/);
  assert.notEqual(await page.evaluate(() => getComputedStyle(document.activeElement).outlineStyle), 'none');
  await press('Enter');
  await page.getByText('About permission-reset').waitFor();
  await press('Tab', 'Space');
  await page.getByText('Write in place.').waitFor();
  await press('/', 'Shift+Tab', 'Enter');
  assert.equal(await focused(), 'Temp paths (3)');
  assert.equal(await shown(page).count(), 3);
}));

/** Runs in the page: how bright it is, and each text whose contrast is below WCAG's 4.5 to 1. */
function colours() {
  const luminance = colour => colour.match(/[\d.]+/g).slice(0, 3)
    .map(value => value / 255)
    .map(value => value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4)
    .reduce((sum, value, i) => sum + value * [0.2126, 0.7152, 0.0722][i], 0);
  const behind = node => {
    const colour = getComputedStyle(node).backgroundColor;
    return colour === 'rgba(0, 0, 0, 0)' ? behind(node.parentElement) : luminance(colour);
  };
  const faint = [...document.querySelectorAll('header *, main *')].filter(node => {
    const both = [luminance(getComputedStyle(node).color) + 0.05, behind(node) + 0.05];
    return Math.max(...both) / Math.min(...both) < 4.5;
  });
  return {background: behind(document.body), faint: faint.map(node => node.outerHTML)};
}

for (const colorScheme of ['light', 'dark']) {
  test(`all text is legible in ${colorScheme} mode`, async () => {
    for (const file of [demo, sample('check')]) {
      await visit(file, async page => {
        await openAll(page);
        const {background, faint} = await page.evaluate(colours);
        assert.equal(background < 0.5, colorScheme === 'dark');
        assert.deepEqual(faint, []);
      }, {colorScheme});
    }
  });
}

test('a narrow window needs no scrolling sideways', () => visit(demo, async page => {
  await openAll(page);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 400);
}, {viewport: {width: 400, height: 800}}));

const flaw = (method, comment) =>
  `  void ${method}(byte[] data) throws Exception { java.nio.file.Files.write(java.nio.file.Path.of(` +
  `System.getProperty("java.io.tmpdir"), "${method}.txt"), data); } // ${comment}\n`;

test('text from scanned code stays text, even without the policy', async () => {
  const image = '<img src=x onerror=alert(1)>';
  const comment = `</script><!--<script>${image}{{data}}`;
  const scanned = checkSources('markup', [[`${image}.java`, `class A {\n${flaw('f', comment)}}`]]);
  for (const bypassCSP of [false, true]) {
    for (const [file, texts] of [[scanned, [`${image}.java:2`, comment]], [sample('markup'), [`To settle it: ${image}`]]]) {
      await visit(file, async page => {
        await openAll(page);
        const all = await page.locator('main').textContent();
        for (const text of texts) assert.ok(all.includes(text), text);
        assert.equal(await page.locator('img').count(), 0);
        assert.equal(await page.locator('script').count(), 3);
      }, {bypassCSP});
    }
  }
});

test('5,000 findings are all listed, and only one that is opened is built', async t => {
  const range = count => [...Array(count).keys()];
  const report = checkSources('large', range(100).map(file =>
    [`A${file}.java`, `class A${file} {\n${range(50).map(n => flaw(`f${file}x${n}`, '')).join('')}}`]));
  await visit(report, async page => {
    const painted = await page.evaluate(() => new Promise(done =>
      requestAnimationFrame(() => setTimeout(() => done(performance.now())))));
    t.diagnostic(`${Math.round(fs.statSync(report).size / 1e6)} MB, painted after ${Math.round(painted)} ms`);
    assert.equal(await shown(page).count(), 5000);
    await page.locator('input').fill('A99.java:51:');
    assert.equal(await shown(page).count(), 1);
    await shown(page).locator('summary').click();
    await shown(page).locator('.listing').first().waitFor();
    assert.equal(await page.locator('.body').count(), 1);
  });
});

test('a clean scan says that there is nothing', () =>
  visit(checkSources('clean', [['A.java', 'class A {}']]), async page => {
    assert.equal(await page.locator('#summary').textContent(), 'No findings. No temp paths.');
    await page.getByText('Nothing to list.').waitFor();
  }));
