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

/** Runs the real launcher in a directory. */
const tempaudit = (directory, ...args) => execFileSync(
  path.join(checkout, 'bin/tempaudit'), args,
  {cwd: directory, stdio: 'inherit', env: {...process.env, TEMPAUDIT_NO_CACHE: '1'}});

/** Runs a command that writes a report, and returns the report's path. */
function write(directory, format, name, ...args) {
  const report = path.join(checkout, 'target/ci/pages', `${name}.${format}`);
  tempaudit(directory, ...args, '--quiet', '--no-config', '--format', format, '--output', report);
  return report;
}

const check = (directory, format, name, ...options) =>
  write(directory, format, name, 'check', '--no-baseline', '--fail-on', 'none', ...options);

module.exports = {checkout, launch, tempaudit, write, check};
