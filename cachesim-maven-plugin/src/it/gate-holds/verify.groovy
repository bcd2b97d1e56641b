def log = new File(basedir, 'build.log').text
def json = new groovy.json.JsonSlurper().parse(new File(basedir, 'target/cachesim/proxy/results.json'))
assert json.results*.policy == ['lru', 'lru', 'lfu', 'lfu']
assert json.results*.hits == [4, 5, 5, 5]
assert log.contains('Thresholds: 5 of 5 checks passed.')
