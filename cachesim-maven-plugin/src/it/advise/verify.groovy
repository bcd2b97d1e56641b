// The goal needs no POM.
def folder = new File(basedir, 'target/cachesim/advice')
def json = new groovy.json.JsonSlurper().parse(new File(folder, 'results.json'))
assert json.trace.trainingRequests < 501 && !json.warnings.any { it.code == 'not-modelled' }
assert new File(folder, json.advice[0].config).readLines()[1] == 'cache_replacement_policy heap GDSF'
assert new File(basedir, 'squid.conf').readLines()[2] == 'cache_replacement_policy heap GDSF'
assert new File(basedir, 'build.log').text.contains('1. Move the line cache_replacement_policy above cache_dir.')
assert ['report.html', 'summary.md', 'results.csv'].every { new File(folder, it).exists() }
