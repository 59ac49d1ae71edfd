# For pre-commit; see docs/ci.md. Without require_serial it would start one scan for each core.
- id: tempaudit
  name: tempaudit
  description: Reports the unsafe temp-file use that touches the staged Java files.
  entry: bin/tempaudit check --force-exclude
  language: script
  types: [java]
  require_serial: true
