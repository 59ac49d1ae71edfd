'use strict';

const {execFileSync} = require('node:child_process');
const path = require('node:path');
const {chromium} = require('playwright-core');

const checkout = path.resolve(__dirname, '../..');

/** A browser that can look up no host. */
const launch = () => chromium.launch({
  executablePath: process.env.CHROMIUM,
  args: ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND'],
});

/** Checks a directory with the real launcher, and returns the path of the report. */
function check(directory, format, name, ...options) {
  const report = path.join(checkout, 'target/ci/pages', `${name}.${format}`);
  execFileSync(
    path.join(checkout, 'bin/tempaudit'),
    ['check', '--quiet', '--no-config', '--no-baseline', '--fail-on', 'none', '--format', format, '--output', report, ...options],
    {cwd: directory, stdio: 'inherit', env: {...process.env, TEMPAUDIT_NO_CACHE: '1'}});
  return report;
}

module.exports = {checkout, launch, check};
