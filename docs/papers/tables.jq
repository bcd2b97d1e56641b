# Turns the files that pom.xml leaves under target/ into the tables of ../papers.md.
# A figure is the mean over the seeds.

def mean: add / length;
def fixed(digits): pow(10; digits) as $unit | (. * $unit | round) as $n | ($n | fabs) as $m
  | (if $n < 0 then "-" else "" end) + ($m / $unit | floor | tostring)
  + (if digits > 0 then "." + ($m % $unit + $unit | tostring[1:]) else "" end);
def signed(digits): fixed(digits) | if test("^-|^[0.]*$") then . else "+" + . end;
def percent: 100 * . | fixed(1);
def range_of(show): "\(min | show) to \(max | show)";
def distinct: reduce .[] as $item ([]; if index([$item]) then . else . + [$item] end);
def row(cells): "| " + ([cells] | join(" | ")) + " |";
def table(title; head; rows): "", title, "", row(head), "|---|" + "--:|" * ([head] | length - 1), rows;

# The following take the runs of one experiment on one log, one for each seed.
def sizes: [.[0].results[].cacheSize] | distinct[];
def policies: [.[0].results[].policy] | distinct[];
def cells($policy; $size): map(.results[] | select(.policy == $policy and .cacheSize == $size));
def ratios: "\(map(.hitRatio) | mean | percent) / \(map(.byteHitRatio) | mean | percent)";
def traffic: if .[0].prefetch then " [\(map(.trafficRatio) | mean | fixed(2))]" else "" end;
def widest_spread: [policies as $policy | sizes as $size | cells($policy; $size)
  | map(.hitRatio), map(.byteHitRatio) | max - min] | max;
def gains($policy; $over; $size; metric): [cells($policy; $size), cells($over; $size)] | transpose
  | map(100 * ((.[0] | metric) / (.[1] | metric) - 1));

def by_size: table("\(.[0].experiment): hit ratio / byte hit ratio [traffic ratio]"; "Policy", sizes;
    policies as $policy | row("`\($policy)`", (sizes as $size | cells($policy; $size) | ratios + traffic))),
  "", "Seeds differ by up to \(100 * widest_spread | fixed(2)) points.";

def improvements: [policies | select(test("-gds"))] as $learned
  | table("improvement ratios: hits / bytes"; "Size", $learned[];
    sizes as $size | row($size, ($learned[] as $policy
      | [gains($policy; $policy | capture("-(?<rule>gdsf?)").rule; $size; .hitRatio),
         gains($policy; $policy | capture("-(?<rule>gdsf?)").rule; $size; .byteHitRatio)]
      | map(mean | signed(1)) | join(" / "))));

def clusters: table("clusters"; "Support", "Clusters";
  .[0].mining[] | select(.model == "cluster") | row(.support, .clusters));

def convergence: map(.plsa | INDEX(.model) | map_values(.logLikelihood))
  | table("convergence"; "Model", "Steps", "After 5", "After 10", "At the end";
    ("pn-gram", "ipn-gram") as $model | map(.[$model])
      | row("`\($model)`", (map(length) | range_of(tostring)), (map(.[4]), map(.[9]), map(.[-1]) | mean | fixed(0)))),
  "", "pn-gram passes the last value of ipn-gram at step "
    + (map(.["ipn-gram"][-1] as $last | .["pn-gram"] | map(. > $last) | index(true) + 1) | range_of(tostring));

def rates: table("\(.[0].scale) scale, \(.[0].split) split"; "Classifier", "CCR", "TPR", "TNR", "G-mean", "Its range";
  map(.classifiers[]) | group_by(.classifier)[]
    | row("`\(.[0].classifier)`", (map(.test)
      | (map(.ccr), map(.tpr), map(.tnr), map(.gmean) | mean | fixed(3)), (map(.gmean) | range_of(fixed(3))))));

[inputs | .log = (input_filename | capture("(?<log>[^/]*)/seed-").log)]
| group_by(.log)[]
| "", "## \(.[0].log)",
  (group_by(.experiment, .split)[]
    | .[0].experiment as $name
    | if $name == null then rates else by_size end,
      if $name == "greedy-dual" then improvements
      elif $name == "cluster" then clusters
      elif $name == "plsa" then convergence
      else empty end)
