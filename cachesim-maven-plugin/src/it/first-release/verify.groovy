import groovy.json.JsonSlurper

def read = { path -> new JsonSlurper().parse(new File(basedir, path)) }

// Fields may be added. Only a message may be reworded, and only a revised policy's figures may move.
def keeps
keeps = { then, now, String where, Set revised, boolean mayMove ->
  if (then instanceof Map) {
    then.each { key, value ->
      assert now.containsKey(key) : "$where.$key has gone"
      boolean moves = mayMove || key == 'message' || (then.policy in revised && key != 'policy')
      keeps(value, now[key], "$where.$key", revised, moves)
    }
  } else if (then instanceof List) {
    assert then.size() == now.size() : where
    then.eachWithIndex { value, i -> keeps(value, now[i], "$where[$i]", revised, mayMove) }
  } else {
    assert mayMove || then == now : where
  }
}

def written = new File(basedir, 'written')
int compared = 0
written.eachFileRecurse(groovy.io.FileType.FILES) { file ->
  String path = written.toPath().relativize(file.toPath())
  if (path.endsWith('.json')) {
    def now = read("out/$path")
    // The gate must own up to every count that moves.
    Set revised = (now.thresholds ?: []).findAll { it.message.contains('policy has changed') }*.policy
    keeps(read("written/$path"), now, path, revised, false)
  } else {
    def then = file.readLines()
    def now = new File(basedir, "out/$path").readLines()
    assert then.size() == now.size() : path
    then.eachWithIndex { line, i -> assert (now[i] + ',').startsWith(line + ',') }
  }
  compared++
}
assert compared == 7

// The saved models were opened: only those that are never saved were trained.
assert read('out/catalog/timings.json').trainMillisByModel.keySet() == ['fp-growth', 'horizon', 'ipn-gram', 'pn-gram'] as Set

// A revision excuses one move, not all later ones. Change these only together with Revisions.
def hits = { root -> read("$root/catalog/results.json").results.collectEntries { ["$it.policy $it.cacheSize" as String, it.hits] } }
assert hits('out') - hits('written') == ['w-tinylfu 10%': 1510, 'lru+tinylfu 10%': 1330,
  'horizon:objective=hits 10%': 1670, 'horizon:objective=bytes 10%': 1523, 'horizon:objective=latency 10%': 1646]
