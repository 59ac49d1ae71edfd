// A damaged jar, whose pom leads to one with the class that marks a recent Guava.
def install = { String name, String dependencies ->
  def directory = new File(localRepositoryPath, "example/$name/1")
  directory.mkdirs()
  new File(directory, "$name-1.pom").text = """<project><modelVersion>4.0.0</modelVersion>
    <groupId>example</groupId><artifactId>$name</artifactId><version>1</version>
    <dependencies>$dependencies</dependencies></project>"""
  new File(directory, "$name-1.jar")
}
def run = { String tool, Object... arguments ->
  assert java.util.spi.ToolProvider.findFirst(tool).get().run(System.out, System.err, arguments as String[]) == 0
}

def source = new File(basedir, 'target/TempFileCreator.java')
def classes = new File(basedir, 'target/library')
classes.mkdirs()
source.text = 'package com.google.common.io; class TempFileCreator {}'
run('javac', '-d', classes, source)
run('jar', 'cf', install('library', ''), '-C', classes, '.')
def library = '<dependency><groupId>example</groupId><artifactId>library</artifactId><version>1</version></dependency>'
install('damaged', library).text = 'not a jar'
return true
