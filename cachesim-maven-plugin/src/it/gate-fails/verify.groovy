def log = new File(basedir, 'build.log').text
assert log.contains('[ERROR] first: lru at 2KB: hitRatio 0.4 is below the minimum 0.41')
assert log.contains('[ERROR] second: lru at 2KB: byteHitRatio 0.4 is above the maximum 0.1')
assert log.contains('[ERROR] second: lfu at 2KB: byteHitRatio 0.5 is above the maximum 0.1')
assert log.contains('3 threshold violations') && log.contains('MojoFailureException')
['first', 'second'].each { assert new File(basedir, "target/cachesim/$it/results.json").text.contains('"holds": false') }
[first: 1, second: 2].each { name, violations ->
  def folder = new File(basedir, "target/cachesim/$name")
  ['results.csv', 'timings.json', 'charts/hit-ratio.png', 'charts/hit-ratio.svg'].each { assert new File(folder, it).length() > 0 }
  ['report.html', 'summary.md'].each { assert new File(folder, it).text.contains("Failed: $violations of 2 checks") }
  assert new File(folder, 'junit.xml').text.count('<failure ') == violations
  assert new File(basedir, 'target/cachesim/index.html').text.contains("$name/report.html")
}
// Invoker takes a script's last value as its verdict.
true
