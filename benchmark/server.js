// Plays an editor in the working directory. Usage: node server.js LAUNCHER
const { spawn, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const { pathToFileURL } = require("node:url");

const launcher = process.argv[2];
const SAMPLE = 50;
const EDITS_PER_FILE = 3;
const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

function check(...options) {
  const start = performance.now();
  const run = spawnSync(launcher, ["check", "--fail-on", "none", ...options], { maxBuffer: 1 << 28 });
  if (run.status !== 0) throw new Error(`check failed: ${run.stderr}`);
  return { millis: performance.now() - start, out: run.stdout };
}

function connect() {
  const server = spawn(launcher, ["server"], { stdio: ["pipe", "pipe", "inherit"] });
  let received = Buffer.alloc(0);
  let listener = () => {};
  server.stdout.on("data", (chunk) => {
    received = Buffer.concat([received, chunk]);
    for (let head; (head = /^Content-Length: (\d+)\r\n\r\n/.exec(received.toString("latin1", 0, 40))); ) {
      const end = head[0].length + Number(head[1]);
      if (received.length < end) break;
      listener(JSON.parse(received.subarray(head[0].length, end)));
      received = received.subarray(end);
    }
  });
  const send = (message) => {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  };
  // Sends a change to a document, and gives the time until that version's diagnostics arrive.
  const timed = (method, params) =>
    new Promise((resolve) => {
      const { uri, version } = params.textDocument;
      const start = performance.now();
      listener = ({ params: answer }) =>
        answer?.uri === uri && answer.version === version && resolve(performance.now() - start);
      send({ method, params });
    });
  send({ id: 1, method: "initialize", params: { rootUri: pathToFileURL(".").href, capabilities: {} } });
  send({ method: "initialized", params: {} });
  return { server, send, timed };
}

// Opens a file and adds a line at its top, a few times. Gives the median time of an answer.
async function edit({ send, timed }, file) {
  const uri = pathToFileURL(file).href;
  const text = fs.readFileSync(file, "utf8");
  await timed("textDocument/didOpen", { textDocument: { uri, languageId: "java", version: 0, text } });
  const top = { line: 0, character: 0 };
  const contentChanges = [{ range: { start: top, end: top }, text: "// a new line\n" }];
  const times = [];
  for (let version = 1; version <= EDITS_PER_FILE; version++) {
    times.push(await timed("textDocument/didChange", { textDocument: { uri, version }, contentChanges }));
  }
  send({ method: "textDocument/didClose", params: { textDocument: { uri } } });
  return median(times);
}

async function main() {
  const flawed = [...new Set(JSON.parse(check("--format", "json").out).findings.map((one) => one.file))];
  if (flawed.length === 0) throw new Error("the tree has no finding, so no edit is sure to matter");
  const fresh = median(Array.from({ length: 5 }, () => check().millis));
  const all = fs
    .readdirSync(".", { recursive: true })
    .filter((file) => /(^|\/)src\/main\/.*\.java$/.test(file))
    .sort();
  const sample = all.filter((_, index) => index % Math.ceil(all.length / SAMPLE) === 0);

  const editor = connect();
  const matter = [];
  const sampled = [];
  for (const file of flawed) matter.push(await edit(editor, file));
  for (const file of sample) sampled.push(await edit(editor, file));
  editor.server.stdin.end();

  const row = (name, millis) =>
    console.log(`${name.padEnd(52)} ${millis.toFixed(0).padStart(6)} ms  1/${(fresh / millis).toFixed(1)}`);
  row("A fresh check", fresh);
  row(`An edit that moves a finding, median of ${matter.length} files`, median(matter));
  row("  the slowest", Math.max(...matter));
  row(`An edit to any file, median of ${sampled.length}`, median(sampled));
  row("  the slowest", Math.max(...sampled));
  console.log(`  within 1/20 of a check: ${sampled.filter((millis) => millis <= fresh / 20).length} files`);
}

main().catch((error) => {
  console.error(`error: ${error.message}`);
  process.exit(2);
});
