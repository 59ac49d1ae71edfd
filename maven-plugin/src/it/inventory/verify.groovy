def (all, undecided, check) = new File(basedir, 'build.log').text.split('Scanning for projects').tail()
def paths = new groovy.json.JsonSlurper().parse(new File(basedir, 'target/tempaudit-inventory.json')).paths

assert all.contains('safe[deleted]') && all.contains('undecided[reflection]')
assert all.contains('2 temp paths: 1 safe, 0 flawed, 1 undecided.')
assert all =~ /\[WARNING\] tempaudit.toml:1.*com.acme.Bin#drop/
assert new File(basedir, 'target/tempaudit-inventory.html').text.contains('Jobs.submit')

assert paths*.member == ['Jobs.submit']
assert !undecided.contains('Jobs.probe')

assert check.contains('[ERROR] src/main/java/app/Jobs.java:13:')
assert check.contains('(mvn tempaudit:inventory -Dtempaudit.undecided)')
assert check.contains('1 temp path with an undecided verdict')
