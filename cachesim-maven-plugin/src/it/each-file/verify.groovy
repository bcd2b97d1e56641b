def log = new File(basedir, 'build.log').text
assert new File(basedir, 'src/cachesim/baseline/study').list() as List == ['a.txt.json']
assert log.contains('Thresholds: 2 of 4 checks passed.')
assert log =~ /\[ERROR\] study\/b.txt: lru at 2KB: .* -Dcachesim.experiment=study\/b.txt'/
assert log =~ /lfu +30.00% +28.28 +1.3 +\+5.0 /
assert new File(basedir, 'target/cachesim/study/b.txt/results.csv').exists()
def index = new File(basedir, 'target/cachesim/index.html').text
assert index.contains('study (failed)') && index.contains('<td>+5.0</td>')
assert index.findAll(/href="[^"]*report.html"/) == ['href="study/a.txt/report.html"', 'href="study/b.txt/report.html"']
// The plugin comes without Spark, and says how to get it.
assert log.contains("run 'mvn -Pspark -DskipTests install'") && !log.contains('\tat ')
// The manual's pattern for CI servers finds a study's files.
def pattern = (new File(basedir, '../../../../docs/gates.md').text =~ /junit: (\S+)/)[0][1]
def glob = basedir.toPath().fileSystem.getPathMatcher("glob:$pattern")
assert ['study/b.txt', 'proxy'].every { glob.matches(java.nio.file.Path.of("target/cachesim/$it/junit.xml")) }
assert new File(basedir, 'target/cachesim/study/b.txt/junit.xml').exists()
