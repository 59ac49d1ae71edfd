def log = new File(basedir, 'build.log').text
def run = new groovy.json.JsonSlurper().parse(new File(basedir, 'target/tempaudit.sarif')).runs[0]

assert log.contains('Accepted 1 finding in ') && log.contains('No new findings.')
assert new File(basedir, 'audit/accepted.json').text.contains('../src/main/java/app/Old.java')
assert !new File(basedir, 'audit/overruled.json').exists()
assert run.results.collect { it.locations[0].physicalLocation.artifactLocation.uri.split('/')[-1] } == ['Added.java']
