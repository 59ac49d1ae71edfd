def log = new File(basedir, 'build.log').text
def old = new File(basedir, 'old/src/main/java/old/Spool.java').text
def recent = new File(basedir, 'recent/src/main/java/recent/Spool.java').text
def patch = new File(basedir, 'target/safe.patch').text

assert log.contains('Would fix 2 of 4 findings, in 2 files.') && log.contains('Fixed 2 of 4 findings, in 2 files.')
assert log.contains("Fixable: 2 with 'mvn tempaudit:fix -Dtempaudit.unsafe'.")
assert log.contains('Fixed 2 of 2 findings, in 2 files.') && log.contains('No findings.')
assert patch.contains('+++ b/old/src/main/java/old/Spool.java') && !patch.contains('newOutputStream')

assert old.contains('} finally {') && old.contains('body.read(buffer)') && !old.contains('safetemp')
assert recent.contains('try (TempFile tempFile = ') && recent.contains('body.transferTo(out);')
