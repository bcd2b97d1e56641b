def log = new File(basedir, 'build.log').text
assert log.contains("src/cachesim/baseline/proxy.json is missing. To mend that, run 'mvn cachesim:baseline -Dcachesim.experiment=proxy'")
assert log.count('Thresholds: 1 of 1 check passed.') == 1
assert log.contains("proxy: lfu at 2KB: hitRatio 0.4 is 0.1 worse than the baseline's 0.5")
assert log.contains('was made from another trace')
def baseline = new groovy.json.JsonSlurper().parse(new File(basedir, 'src/cachesim/baseline/proxy.json'))
assert baseline.formatVersion == 1 && baseline.results*.hitRatio == [0.5]
