'use strict';
// The HTML report in a real browser. Run it with .ci/with-browser, after the tests of analyzer-core.

const assert = require('node:assert/strict');
const {execFileSync} = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const {after, before, test} = require('node:test');
const {pathToFileURL} = require('node:url');
const {checkout, launch, tempaudit, write, check} = require('./support');

/** Written by HtmlTest, whose verdicts stay the same whatever the analysis comes to decide. */
const sample = name => path.join(checkout, 'analyzer-core/target/pages', name + '.html');

/** A page to leave for, so that Back can be pressed. */
const ELSEWHERE = pathToFileURL(sample('markup')).href;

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
  page.on('request', request => [url, ELSEWHERE].includes(request.url()) || trouble.push('loaded ' + request.url()));
  page.on('console', message => trouble.push(message.text()));
  page.on('pageerror', error => trouble.push(error.message));
  page.on('dialog', dialog => trouble.push('a dialog') && dialog.dismiss());
  try {
    await page.goto(url);
    await use(page, url);
    assert.deepEqual(trouble, []);
  } finally {
    await page.close();
  }
}

/** Calls `use` with a directory of this name that holds these files, by path. */
function inProject(name, files, use) {
  const parent = fs.mkdtempSync(path.join(os.tmpdir(), 'page-'));
  const directory = path.join(parent, name);
  try {
    for (const [file, text] of files) {
      fs.mkdirSync(path.dirname(path.join(directory, file)), {recursive: true});
      fs.writeFileSync(path.join(directory, file), text);
    }
    return use(directory);
  } finally {
    fs.rmSync(parent, {recursive: true});
  }
}

const checkSources = (name, sources) => inProject(name, sources, directory => check(directory, 'html', name));

const shown = page => page.locator('section:not([hidden]) .item:not([hidden])');
const places = page => shown(page).locator('> summary .place').allTextContents();
const scope = page => page.locator('#scope p').allTextContents();
const openPlaces = page => page.locator('section:not([hidden]) .item[open] > summary .place').allTextContents();
const placeOf = finding => `${finding.file}:${finding.line}:${finding.column}`;
const totals = page => page.locator('section:not([hidden]) .totals tbody tr')
  .evaluateAll(rows => rows.map(row => [...row.cells].map(cell => cell.textContent).join(' ')));

/** Opens every item of every view, and the explanations inside them. */
async function openAll(page) {
  for (const button of await page.locator('nav button:visible').all()) await button.click();
  for (const kind of ['details.notice', '.item', '.rule']) {
    await page.locator(kind + ':not([open])').evaluateAll(all => Promise.all(all.map(details => new Promise(opened => {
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
  await page.getByText('To settle it: add a model').waitFor();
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
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
}, {viewport: {width: 375, height: 800}}));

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
    assert.deepEqual(await scope(page), ['Scanned: 1 Java file']);
    await page.getByText('Nothing to list.').waitFor();
  }));

test('a report says what it was compared with and what that hid', async () => {
  const sources = [['A.java', `class A {\n${flaw('f', '')}}`]];
  const [baselined, since] = inProject('shop', sources, directory => {
    const git = (...args) => execFileSync('git',
      ['-c', 'user.name=A', '-c', 'user.email=a@example.com', '-c', 'commit.gpgsign=false', ...args], {cwd: directory});
    git('init', '-q', '-b', 'trunk');
    git('add', '.');
    git('commit', '-q', '-m', 'Start');
    tempaudit(directory, 'baseline', '--quiet', '--no-config');
    return [write(directory, 'html', 'baselined', 'check'), check(directory, 'html', 'since', '--since', 'trunk')];
  });
  await visit(baselined, async page => {
    assert.equal(await page.title(), 'shop: tempaudit report');
    assert.match(await page.locator('h1').textContent(), /^shop: /);
    assert.match(await page.locator('#summary').textContent(), /^No new findings\. 1 temp path/);
    assert.deepEqual(await scope(page),
      ['Scanned: 1 Java file', 'Compared with: the baseline tempaudit-baseline.json', 'Hidden: 1 finding in the baseline']);
  });
  await visit(since, async page => {
    assert.equal(await page.locator('#summary').textContent(), 'No new findings. No new temp paths.');
    assert.deepEqual((await scope(page)).slice(1),
      ['Compared with: the merge base with trunk', 'Hidden: 1 finding already at the merge base']);
  });
});

test('both pages name what was left out or not read, and a check lists what was suppressed', async () => {
  const project = '<img src=x>&lt;';
  const [report, inventory] = inProject(project, [
    ['app/src/main/java/A.java', `class A {\n${flaw('f', 'tempaudit:ignore predictable-name <b>one user</b>')}` +
      `  @SuppressWarnings("tempaudit:predictable-name")\n${flaw('g', '')}}`],
    ['app/src/main/kotlin/Temp.kt', 'val file = File.createTempFile("a", null)'],
    ['app/src/main/kotlin/Plain.kt', 'val one = 1'],
    ['app/src/main/scala/Plain.scala', 'object Plain'],
    ['examples/src/main/java/B.java', 'class B {}'],
  ], directory => [check(directory, 'html', 'partial'), write(directory, 'html', 'partial-inventory', 'inventory')]);
  for (const file of [report, inventory]) {
    await visit(file, async page => {
      assert.ok((await page.title()).startsWith(project + ': '));
      assert.equal(await page.locator('img').count(), 0);
      const lines = await scope(page);
      assert.match(lines[0], /^Scanned: 1 Java file; 1 more left out/);
      assert.equal(lines.includes('Hidden: 2 findings suppressed'), file === report);
      assert.equal(lines.at(-1),
        'Not read: 2 Kotlin files (1 with a mention of a temp API), 1 Scala file (none with a mention of a temp API)');
      assert.deepEqual(await page.locator('#unread li').allTextContents(), ['app/src/main/kotlin/Temp.kt']);
      assert.match(await page.locator('#left-out li').textContent(), /examples \(1 file\): taken for examples/);
    });
  }
  await visit(report, async page => {
    assert.match(await page.locator('#summary').textContent(), /^All findings are hidden\./);
    await page.getByRole('button', {name: 'Suppressed (2)'}).click();
    assert.deepEqual(await shown(page).locator('summary > div:last-child').allTextContents(),
      ['Reason: <b>one user</b>', 'Reason: none given']);
    await shown(page).last().locator('summary').click();
    await page.getByText('Suppressed at: app/src/main/java/A.java:3:').waitFor();
  });
});

test('the view, the filters and the open item outlive a reload, Back and Forward', () => visit(sample('check'), async page => {
  async function assertRestored() {
    await page.locator('#paths').waitFor();
    assert.equal(await page.locator('#paths').getByLabel('Verdict').inputValue(), 'undecided');
    assert.equal(await page.locator('#paths').getByLabel('Search').inputValue(), 'directory & ');
    assert.deepEqual(await places(page), []);
    await page.locator('#paths').getByLabel('Search').fill('directory');
    assert.deepEqual(await places(page), ['src/Uploads.java:45:9']);
    await page.locator('#paths').getByLabel('Search').fill('directory & ');
  }
  await page.getByLabel('Level').selectOption('error');
  await shown(page).locator('summary').click();
  await page.reload();
  assert.deepEqual(await openPlaces(page), ['src/Uploads.java:44:5']);
  await page.getByRole('button', {name: 'Temp paths'}).click();
  await page.getByLabel('Verdict').selectOption('undecided');
  await page.locator('#paths').getByLabel('Search').fill('directory & ');
  await page.reload();
  await assertRestored();
  await page.goto(ELSEWHERE);
  await page.goBack();
  await assertRestored();
  await page.goBack();
  await page.locator('#findings').waitFor();
  assert.equal(await page.getByLabel('Level').inputValue(), 'error');
  assert.deepEqual(await places(page), ['src/Uploads.java:44:5']);
  assert.deepEqual(await openPlaces(page), ['src/Uploads.java:44:5']);
  await shown(page).locator('> summary').click();
  assert.equal(new URL(page.url()).hash, '#view=findings&level=error');
  await page.goForward();
  await assertRestored();
}));

test('a link opens its item after others have come, even with the same code', async () => {
  const method = name => `  void ${name}() throws Exception {\n` +
    '    new java.io.FileWriter(System.getProperty("java.io.tmpdir") + "/a.txt").close();\n  }\n';
  const source = names => [['A.java', `class A {\n${names.map(method).join('')}}`]];
  const links = [];
  await visit(checkSources('earlier', source(['kept'])), async page => {
    for (const name of ['Findings', 'Temp paths']) {
      await page.getByRole('button', {name}).click();
      await shown(page).locator('summary').click();
      links.push(await shown(page).getByRole('link', {name: 'Link to this item'}).getAttribute('href'));
      assert.equal(new URL(page.url()).hash, links.at(-1));
    }
  });
  const added = [...Array(60).keys()].map(n => 'added' + n);
  await visit(checkSources('later', source([...added.slice(0, 40), 'kept', ...added.slice(40)])), async (page, url) => {
    for (const link of links) {
      await page.goto(ELSEWHERE);
      await page.goto(url + link);
      assert.match((await openPlaces(page)).join(), /^A\.java:123:\d+$/);
      const {y} = await page.locator('.item[open] > summary:focus').boundingBox();
      assert.ok(y >= 0 && y < page.viewportSize().height / 2, `the item is at ${y}`);
    }
  });
});

test('an address that fits nothing shows the list, and its text stays text', () => visit(sample('check'), async (page, url) => {
  const image = '"><img src=x onerror=alert(1)>';
  await page.goto(`${url}#${new URLSearchParams({view: image, level: image, item: image})}&%`);
  await page.getByRole('alert').waitFor();
  assert.equal(await shown(page).count(), 2);
  assert.equal(await page.getByLabel('Level').evaluate(select => select.selectedOptions[0].text), 'all');
  await page.goto(`${url}#${new URLSearchParams({search: image})}`);
  await page.getByRole('alert').waitFor({state: 'hidden'});
  assert.equal(await page.getByLabel('Search').inputValue(), image);
  assert.equal(await page.locator('img').count(), 0);
}, {bypassCSP: true}));

test('a saved copy shows everything once, and works', async () => {
  const copy = path.join(path.dirname(demo), 'saved.html');
  let text;
  await visit(sample('check'), async page => {
    text = await page.locator('body').innerText();
    await openAll(page);
    fs.writeFileSync(copy, await page.content());
  });
  await visit(copy, async page => {
    assert.equal(await page.locator('body').innerText(), text);
    await page.getByLabel('Level').selectOption('warning');
    await shown(page).locator('summary').click();
    await page.getByText('2. created again, 0644').waitFor();
  });
});

/** Runs in the page: the marked code that reaches past the edge of its listing. */
const marksCutOff = () => [...document.querySelectorAll('mark')]
  .filter(mark => mark.getBoundingClientRect().right > mark.closest('.listing').getBoundingClientRect().right)
  .map(mark => mark.textContent);

test('printing opens the listed items, cuts off no code, and leaves the page as it was', () => visit(demo, async page => {
  await shown(page).first().locator('summary').click();
  const address = page.url();
  await page.evaluate(() => addEventListener('beforeprint', () => {
    window.printed = [...document.querySelectorAll('.item[open]')].filter(item => item.querySelector('mark')).length;
  }));
  await page.pdf();
  assert.equal(await page.evaluate(() => window.printed), demoFindings.length);
  assert.equal((await openPlaces(page)).length, 1);
  assert.equal(page.url(), address);
  await page.emulateMedia({media: 'print'});
  await openAll(page);
  await page.getByRole('button', {name: 'Findings'}).click();
  assert.deepEqual(await page.evaluate(marksCutOff), []);
  assert.equal((await page.evaluate(colours)).background, 1);
}, {colorScheme: 'dark', viewport: {width: 500, height: 800}}));

test('on a phone, the answers of an open path have the whole width', () => visit(sample('inventory'), async page => {
  await openAll(page);
  const widths = await page.locator('.answers td:last-child').evaluateAll(all => all.map(cell => cell.offsetWidth));
  assert.equal(widths.length, 9);
  assert.deepEqual(widths.filter(width => width < 300), []);
  assert.deepEqual(await page.evaluate(marksCutOff), []);
}, {viewport: {width: 375, height: 800}}));

test('search finds levels, verdicts and the place where the analysis lost track', async () => {
  async function found(page, words) {
    await page.getByLabel('Search').fill(words);
    return places(page);
  }
  await visit(sample('check'), async page => assert.deepEqual(await found(page, 'warning'), ['src/Uploads.java:42:5']));
  await visit(sample('inventory'), async page => {
    assert.deepEqual(await found(page, 'flawed'), ['src/Uploads.java:41:17']);
    for (const words of ['undecided', 'Uploads.java:43']) {
      assert.deepEqual(await found(page, words), ['src/Uploads.java:41:17', 'src/Uploads.java:45:9']);
    }
  });
});

test('an undecided path says so in its row, and stresses where it was lost', () => visit(sample('inventory'), async page => {
  await page.getByLabel('Verdict').selectOption('undecided');
  assert.deepEqual(await shown(page).first().locator('summary > b').allTextContents(),
    ['flawed', 'undecided', 'file in Uploads.save']);
  await openAll(page);
  const item = shown(page).last();
  assert.match(await item.locator('summary').textContent(), /Lost track at src\/Uploads\.java:43:5/);
  assert.deepEqual(await item.locator('mark.PRIMARY').allTextContents(), ['log(file)']);
  assert.deepEqual(await item.locator('.label.PRIMARY').allTextContents(), ['cleanup: undecided (reflection)']);
}));

test('the advice comes before the trace', () => visit(demo, async page => {
  await shown(page).first().locator('summary').click();
  const advice = await page.locator('.body p', {hasText: 'Fix: '}).boundingBox();
  assert.ok(advice.y < (await page.locator('.listing').first().boundingBox()).y);
}));
