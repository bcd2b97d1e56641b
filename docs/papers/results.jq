# What tables.jq and curve.jq share: formats, and the runs that pom.xml leaves under target/.

def mean: add / length;
def fixed(digits): pow(10; digits) as $unit | (. * $unit | round) as $n | ($n | fabs) as $m
  | (if $n < 0 then "-" else "" end) + ($m / $unit | floor | tostring)
  + (if digits > 0 then "." + ($m % $unit + $unit | tostring[1:]) else "" end);
def distinct: reduce .[] as $item ([]; if index([$item]) then . else . + [$item] end);

# For each log, the list of its files.
def logs: [inputs | .log = (input_filename | capture("(?<log>[^/]*)/seed-").log)] | group_by(.log)[];

# Takes a run of the experiment "traffic". For each kind of prefetcher, what each of its settings adds to lru, in points.
def prefetchers: .results[0] as $lru
  | [.results[1:][] | {
      policy,
      kind: (.policy | capture("\\+(?<kind>[a-z-]+(:scope=all)?)").kind),
      refreshed: (.policy | test("refresh=never") | not),
      traffic: (100 * (.trafficRatio - $lru.trafficRatio)),
      hits: (100 * (.hitRatio - $lru.hitRatio))}]
  | group_by(.kind, .refreshed)[];

# The most hits that such settings buy with so much traffic: one of them, or a mix of two.
def hits_for($traffic): (. + [{traffic: 0, hits: 0}]) as $all
  | [$all[] | select(.traffic <= $traffic) | . as $low | .hits,
      ($all[] | select(.traffic > $traffic)
        | $low.hits + (.hits - $low.hits) * ($traffic - $low.traffic) / (.traffic - $low.traffic))]
  | max;
