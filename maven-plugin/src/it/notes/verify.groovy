def log = new File(basedir, 'build.log').readLines()
def warning = log.findIndexOf { it.contains('warning[predictable-name]') }
def note = log.findIndexOf { it.contains('note[shared-permissions]') }

// The note's file sorts first, yet it follows the warning's advice and has none of its own.
assert warning >= 0 && note > warning
assert log[note - 1].startsWith('[WARNING]     fix: ')
assert log[note].startsWith('[INFO] ')
assert !log[note + 1].startsWith('[INFO]     ')

assert new File(basedir, 'target/tempaudit.html').text.contains('Uploads.java:8:')
