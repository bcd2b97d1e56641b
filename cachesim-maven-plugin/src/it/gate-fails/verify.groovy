def log = new File(basedir, 'build.log').text
assert log.contains('[ERROR] first: lru at 2KB: hitRatio 0.4 is below the minimum 0.41')
assert log.contains('[ERROR] second: lru at 2KB: byteHitRatio 0.4 is above the maximum 0.1')
assert log.contains('[ERROR] second: lfu at 2KB: byteHitRatio 0.5 is above the maximum 0.1')
assert log.contains('3 threshold violations') && log.contains('MojoFailureException')
['first', 'second'].each { assert new File(basedir, "target/cachesim/$it/results.json").text.contains('"holds": false') }
