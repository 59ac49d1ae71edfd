def builds = new File(basedir, 'build.log').text.split('Scanning for projects').tail()
def runs = new groovy.json.JsonSlurper().parse(new File(basedir, 'target/tempaudit.sarif')).runs

assert builds*.count('warning[predictable-name]') == [1, 1, 1]
assert builds*.count('Already scanned') == [1, 2, 0]
assert builds[1] =~ /mvn io.github.tempaudit:tempaudit-maven-plugin:[^: ]+:explain/
assert runs*.results*.ruleId == [['predictable-name']]
assert ['parent', 'store', 'web'].every { !new File(basedir, "$it/target").exists() }
