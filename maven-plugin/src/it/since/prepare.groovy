def git = { String... arguments ->
  def command = ['git', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid', *arguments]
  def builder = new ProcessBuilder(command).directory(basedir)
  builder.environment().put('GIT_CONFIG_GLOBAL', '/dev/null')
  assert builder.start().waitFor() == 0
}
git('init', '-q', '-b', 'main')
git('add', 'pom.xml', 'src')
git('commit', '-q', '-m', 'old')
def sources = new File(basedir, 'src/main/java/app')
new File(sources, 'Added.java').text = new File(sources, 'Reports.java').text.replace('Reports', 'Added')
return true
