def log = new File(basedir, 'build.log').text
def json = new groovy.json.JsonSlurper().parse(new File(basedir, 'target/cachesim/adhoc/results.json'))
assert json.trace.format == 'squid' && json.trace.requests == 5000
assert json.results*.cacheSize.unique() == ['0.1%', '1%', '5%', '10%']
assert log.contains(':cost=one') && log.contains('cachesim:evaluate')
assert log =~ /\[ERROR\] adhoc: nb-gds at 1MB: byteHitRatio \S+ is below the minimum 1/
assert new File(basedir, 'elsewhere/adhoc/results.json').exists()
assert new File(basedir, 'target/cachesim/.cache/columns').list() && !new File(basedir, 'elsewhere/.cache/columns').exists()
assert log =~ /\[ERROR\].*missing\.log/ && !log.contains('\tat ')
def tiers = new groovy.json.JsonSlurper().parse(new File(basedir, 'tiers/adhoc/results.json'))
assert tiers.caches.edges == 3 && tiers.caches.routing == 'random' && tiers.results[0].tiers.every { it.hits > 0 }
assert log.contains('edges is for several caches, and advise is for one')
