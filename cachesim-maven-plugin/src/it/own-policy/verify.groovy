def log = new File(basedir, 'build.log').text
assert log =~ /policy faulty:fault=throw failed at request 4 .*IllegalStateException: out of ideas at .*Faulty.java/
assert log =~ /policy faulty:fault=victim failed at request 4 .*not a resident object/
assert !log.contains('\tat ')
// A prefetcher from a dependency, with a sweep, a gate and a report.
def json = new groovy.json.JsonSlurper().parse(new File(basedir, 'study/target/cachesim/own/results.json'))
assert json.results*.policy == ['lru', 'lru+always:object=0', 'lru+always:object=1']
assert json.results[1].hits == 3 && json.results[1].prefetch.used == 1 && json.results[0].hits == 2
assert json.thresholds*.holds == [true]
assert new File(basedir, 'study/target/cachesim/own/results.csv').text.contains('lru+always:object=1')
