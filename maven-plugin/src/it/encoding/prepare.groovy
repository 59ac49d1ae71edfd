def source = new File(basedir, 'src/main/java/app/Reports.java')
source.bytes = source.text.getBytes('IBM1047')
return true
