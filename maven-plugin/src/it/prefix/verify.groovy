def (before, install, after) = new File(basedir, 'build.log').text.split('Scanning for projects').tail()

assert before.contains("No plugin found for prefix 'tempaudit'")
assert after.contains('warning[shared-permissions]')
assert after.contains('mvn tempaudit:explain')
