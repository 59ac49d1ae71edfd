def shipped = new File(basedir, 'target/tempaudit-dependencies.json').text
assert shipped.contains('com.google.guava:guava:29.0-jre')
assert !shipped.contains('junit')

def sarif = new File(basedir, 'target/tempaudit-dependencies.sarif').text
assert sarif.contains('app/src/test/java/AppTest.java')

def log = new File(basedir, 'build.log').text
assert log =~ /\[ERROR] .*AppTest.java:\[3,5] error\[recreate-race]: in TemporaryFolder.\w+ of junit:junit:4.12/
assert log.contains('com.google.guava:guava:29.0-jre: 2 flaws not reached')
assert log.contains('the sources reach 1 flaw in dependencies')
