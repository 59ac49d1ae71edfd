def log = new File(basedir, 'build.log').text

assert log.contains('[INFO] Skipped.') && !new File(basedir, 'never.sarif').exists()
assert log.contains('[INFO] Skipped legacy.') && !log.contains('Old.java')
assert log.count('Exports.java:[5,12] warning') == 1
