'use strict';
// Makes docs/report.png from the demo. Run it with .ci/with-browser.

const path = require('node:path');
const {pathToFileURL} = require('node:url');
const {checkout, launch, check} = require('./support');

async function main() {
  const report = check(path.join(checkout, 'testdata/demo'), 'html', 'screenshot');
  const browser = await launch();
  try {
    const page = await browser.newPage({viewport: {width: 1100, height: 400}});
    await page.goto(pathToFileURL(report).href);
    const item = page.locator('.item').first();
    await item.locator('summary').first().click();
    await item.locator('.listing').first().waitFor();
    await page.mouse.move(0, 0);
    // Items below the viewport are not painted.
    await page.setViewportSize({width: 1100, height: 2000});
    await page.locator('body').screenshot({path: path.join(checkout, 'docs/report.png')});
  } finally {
    await browser.close();
  }
}

main();
