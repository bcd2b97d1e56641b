def log = new File(basedir, 'build.log').text
// A property overrides the experiment, and the gates stay.
assert log.contains('[WARNING] proxy: fifo at 2KB: hitRatio 0.4 is below the minimum 0.9')
// Bad input fails all the same, with every mistake, no stack trace and no stale results.
assert log.contains("Did you mean 'lru'?") && log.contains("'12XB' is not a size")
assert log.contains('MojoExecutionException') && !log.contains('\tat ')
assert !new File(basedir, 'target/cachesim/proxy/results.json').exists()
assert log.contains("threads: '0' is not a whole number")
assert new File(basedir, 'again/proxy').exists() && !new File(basedir, 'again/proxy/results.json').exists()
// A warning that is named is a violation.
assert log.contains('[bare-size]') && log.contains('[WARNING] proxy: failOnWarning: the run raised bare-size.')
assert new File(basedir, 'warned/proxy/results.json').text.contains('"bare-size"')
