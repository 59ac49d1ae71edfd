// A repository of its own, so that the directories around the test say nothing of it.
new File(basedir, '.git').mkdir()
return true
