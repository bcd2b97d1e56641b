def log = new File(basedir, 'build.log').text
assert log =~ /Running on Spark \S+ at local\[2\]/
['summary.json', 'a.txt/results.json', 'b.txt/results.json', 'b.txt/results.csv'].each {
  assert new File(basedir, "target/cachesim/study/$it").bytes == new File(basedir, "target/here/study/$it").bytes
}
assert new File(basedir, 'target/cachesim/study/a.txt/results.json').text.contains('"policy": "newest"')
assert log.contains('[ERROR] study/b.txt: lru at 2KB: hitRatio 0.1 is below the minimum 0.2')
// Settings come from the POM and from the command line.
assert new File(basedir, 'target/cachesim/spark-driver.log').text.contains('spark.app.name=named-in-the-pom')
