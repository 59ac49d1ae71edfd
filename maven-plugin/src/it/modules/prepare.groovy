new File(basedir, '.git').mkdir()
def generated = new File(basedir, 'web/target/generated-sources/web/Generated.java')
generated.parentFile.mkdirs()
generated.text = new File(basedir, 'web/src/main/java/web/Exports.java').text.replace('Exports', 'Generated')
new File(basedir, '.gitignore').text = 'target/\n'
return true
