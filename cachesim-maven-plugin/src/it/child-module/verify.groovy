def log = new File(basedir, 'build.log').text
assert log.contains('No experiment to run in this module.')
assert log.contains('No module declares an experiment.')
assert log.contains("unknown experiment 'hold'. Did you mean 'holds'?")
assert log.count('[ERROR] fails: lru at 2KB: hitRatio 0.4 is below the minimum 0.45') == 1
assert new File(basedir, 'gated/target/cachesim/fails/results.json').exists()
assert !new File(basedir, 'target/cachesim').exists()
assert new File(basedir, 'gated/target/cachesim/generated.log').readLines().size() == 10
