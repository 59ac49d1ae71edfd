def log = new File(basedir, 'build.log').text
def runs = new groovy.json.JsonSlurper().parse(new File(basedir, 'target/tempaudit.sarif')).runs

assert runs*.results == [[]]
assert log.contains('1 Java file seen: 1 analysed, 0 skipped.')
assert log.contains('No findings.')
assert !log.contains('not-at-hand')
assert log.contains('tempaudit:baseline') && log.contains('tempaudit.maxAllowedViolations')
