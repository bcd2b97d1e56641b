// As in Maven's own binding, text overrides a list's children, and an unset property is no item.
def json = new groovy.json.JsonSlurper().parse(new File(basedir, 'target/cachesim/last/results.json'))
assert json.results.collect { "$it.policy $it.cacheSize" as String } == ['fifo 2KB', 'fifo 3KB']

// A limit that is passed over gets a warning. It is no error, since the first release ran such a POM.
assert new File(basedir, 'build.log').readLines().findAll { it.startsWith('[WARNING]') && it.contains('<') } == [
  "[WARNING] Ignored in <configuration>: unknown element 'haltOnFailur'. Did you mean 'haltOnFailure'?",
  '[WARNING] <thresholds> is ignored outside an <experiment>. Move it into one.',
  '[WARNING] experiment last: <name> is given more than once, and only the last counts. Merge them into one.',
  '[WARNING] experiment last: <thresholds> is given more than once, and only the last counts. Merge them into one.',
  "[WARNING] experiment last: threshold 1: <minimum> is left out, since '\${floor}' is not set. Set that property, or remove the element.",
]
