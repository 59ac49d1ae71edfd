def runs = { new groovy.json.JsonSlurper().parse(new File(basedir, it)).runs }
def file = { it.physicalLocation.artifactLocation.uri }
def files = { runs(it)[0].results.collect { file(it.locations[0]) } }

assert runs('target/tempaudit.sarif').size() == 1
assert files('target/tempaudit.sarif') == ['store/src/main/java/store/Places.java', 'web/src/main/java/web/Exports.java']
def steps = runs('target/tempaudit.sarif')[0].results[0].codeFlows[0].threadFlows[0].locations
assert file(steps[-1].location) == 'web/src/main/java/web/Pages.java'

assert files('target/selected.sarif') == ['web/src/main/java/web/Exports.java', 'web/target/generated-sources/web/Generated.java']
assert files('web/target/tempaudit.sarif') == ['web/src/test/java/web/PagesTest.java']

def java = System.getProperty('java.home') + '/bin/java'
def command = [java, '-XX:TieredStopAtLevel=1', '-jar', commandLineJar, 'check', '--format', 'sarif', '-o', 'target/cli.sarif']
assert new ProcessBuilder(command).directory(basedir).start().waitFor() == 1
def cli = runs('target/cli.sarif')[0]
// Maven is given the source roots, but the command line meets these scripts and the skipped module.
assert cli.invocations[0].toolExecutionNotifications*.message*.text ==
    ['Left out legacy (1 file): an exclude pattern matches it.', '2 Groovy files not read.']
cli.invocations[0].toolExecutionNotifications = []
assert cli == runs('target/tempaudit.sarif')[0]
