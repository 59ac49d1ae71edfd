def log = new File(basedir, 'build.log').text
def runs = new groovy.json.JsonSlurper().parse(new File(basedir, 'target/tempaudit.sarif')).runs

assert log.count('2 Java files seen') == 1
assert runs*.results*.size() == [2]
// The same two bytes are two letters in one module's encoding, and one in the other's.
assert log.contains('Stock.java:[5,21]') && log.contains('Exports.java:[5,20]')
