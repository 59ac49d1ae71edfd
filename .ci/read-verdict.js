// Prints the errors in the SARIF validator's verdict, and gives validate-sarif its exit code.
const [verdict, report] = process.argv.slice(2);
const run = JSON.parse(require('fs').readFileSync(verdict, 'utf8').replace(/^\uFEFF/, '')).runs[0];

const invocation = run.invocations[0];
const faults = [
  ...(invocation.toolExecutionNotifications ?? []),
  ...(invocation.toolConfigurationNotifications ?? []),
].filter((notification) => notification.level === 'error');
const errors = run.results.filter((result) => result.level === 'error');

for (const fault of faults) {
  console.error(`the validator failed: ${JSON.stringify(fault.message)}`);
}
for (const error of errors) {
  const rule = run.tool.driver.rules[error.ruleIndex].name;
  console.error(`${report}: ${error.ruleId} ${rule}: ${error.message.arguments.join(', ')}`);
}
console.log(`${report}: ${errors.length} errors`);
process.exitCode = faults.length || !invocation.executionSuccessful ? 2 : errors.length ? 1 : 0;
