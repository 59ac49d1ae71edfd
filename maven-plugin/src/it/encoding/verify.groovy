def (declared, wrong) = new File(basedir, 'build.log').text.split('Scanning for projects').tail()

assert declared.contains('Reports.java:[5,12] warning[shared-permissions]')
assert wrong.contains('1 skipped') && wrong.contains('give its encoding')
