// As in Maven's own binding, text overrides a list's children, and an unset property is no item.
def json = new groovy.json.JsonSlurper().parse(new File(basedir, 'target/cachesim/last/results.json'))
assert json.results.collect { "$it.policy $it.cacheSize" as String } == ['fifo 2KB', 'fifo 3KB']
