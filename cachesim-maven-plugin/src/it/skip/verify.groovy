def log = new File(basedir, 'build.log').text
assert log.contains('Skipping cachesim.')
assert !new File(basedir, 'target/cachesim').exists()
