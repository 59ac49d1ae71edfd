def lines = { name -> new File(basedir, "target/${name}.txt").readLines().collect { it.split(':')[1] } }

assert lines('usual') == []
assert lines('reasons') == ['6']
assert lines('ignored') == ['5', '6']
