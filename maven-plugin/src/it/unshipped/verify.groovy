def builds = new File(basedir, 'build.log').text.split('Scanning for projects').tail()
def flawed = builds.collect { log -> ['Stock', 'Tour', 'Timing'].findAll { log.contains("${it}.java:[") } }

assert flawed == [['Stock'], ['Stock', 'Tour', 'Timing'], ['Tour']]
assert builds[0].contains('Left out: 2')
