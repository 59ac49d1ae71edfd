def log = new File(basedir, 'build.log').text
def (check, page, list, mistake) = log.split('Scanning for projects').tail()
def findings = new groovy.json.JsonSlurper().parse(new File(basedir, 'target/tempaudit.json')).findings
def mvn = 'mvn io.github.tempaudit:tempaudit-maven-plugin:[^: ]+'

assert findings*.file == ['src/main/java/app/Added.java']
assert check.contains('1 already at the merge base')

assert check =~ /$mvn:explain -Dtempaudit.rule=shared-permissions/
assert check =~ /'$mvn:fix/
assert mistake =~ /create it with '$mvn:baseline'/
assert !log.contains('mvn tempaudit:')

assert page.contains('Files.createTempFile')
assert list.contains('shared-permissions (warning): ') && list.contains('hardcoded-tmp (note): ')
