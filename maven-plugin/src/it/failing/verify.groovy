def log = new File(basedir, 'build.log').text
def json = { new groovy.json.JsonSlurper().parse(new File(basedir, it)) }
def place = new File(basedir, 'src/main/java/app/Reports.java').path + ':[5,12]'

assert log.contains("[ERROR] $place warning[shared-permissions]: ")
assert log.contains('[ERROR]     fix: ')
assert log.contains("1 finding at or above the level 'warning'")
assert json('target/failed.sarif').runs[0].results*.ruleId == ['shared-permissions']

assert log =~ /parameter 'failOn': .*'sometimes'.*error.*warning.*note.*none/
assert !log.contains('\tat ')

assert log.contains("[WARNING] $place warning[shared-permissions]: ")
assert json('target/tempaudit.json')*.check_name == ['shared-permissions']
