# Turns the files that pom.xml leaves under target/ into the tables of ../papers.md.
# A figure is the mean over the seeds, and after ± stands the furthest that one seed is from it.
include "results";

def signed(digits): fixed(digits) | if test("^-|^[0.]*$") then . else "+" + . end;
def spread(digits): mean as $mean | map(. - $mean | fabs) | max | fixed(digits) | if test("^[0.]*$") then "" else " ±" + . end;
def plain(digits): (mean | fixed(digits)) + spread(digits);
def gain: (mean | signed(1)) + spread(1);
def range_of(show): "\(min | show) to \(max | show)";
def row(cells): "| " + ([cells] | join(" | ")) + " |";
def table(title; head; rows): "", title, "", row(head), "|---|" + "--:|" * ([head] | length - 1), rows;

# A policy without the options that all of its experiment share.
def brief: "`" + gsub(":(features|scale|window|criterion|grid|rows|c|gamma|tiers|visit)=[^:+]*|:cost=one|:count=1000000"; "") + "`";

# The following take the runs of one experiment on one log, one for each seed.
def sizes: [.[0].results[].cacheSize] | distinct[];
def policies: [.[0].results[].policy] | distinct[];
def cells($policy; $size): map(.results[] | select(.policy == $policy and .cacheSize == $size));
def ratios: "\(map(100 * .hitRatio) | plain(1)) / \(map(100 * .byteHitRatio) | plain(1))";
def traffic: if .[0].prefetch then " [\(map(.trafficRatio) | mean | fixed(2))]" else "" end;
def gains($policy; $size; metric):
  [cells($policy; $size), cells($policy | capture("-(?<rule>gdsf?:cost=[a-z]*)").rule; $size)] | transpose
  | map(100 * ((.[0] | metric) / (.[1] | metric) - 1));

def over_sizes($policy): map(.results | map(select(.policy == $policy))
  | {hitRatio: (map(.hitRatio) | mean), byteHitRatio: (map(.byteHitRatio) | mean)});

def by_size: table("\(.[0].experiment): hit ratio / byte hit ratio [traffic ratio]"; "Policy", sizes, "Mean";
  policies as $policy
    | row(($policy | brief), (sizes as $size | cells($policy; $size) | ratios + traffic), (over_sizes($policy) | ratios)));

def improvements: table("improvement ratios: hits / bytes"; "Policy", sizes;
  (policies | select(test("-gds"))) as $policy | row(($policy | brief),
    (sizes as $size | [gains($policy; $size; .hitRatio), gains($policy; $size; .byteHitRatio)] | map(gain) | join(" / "))));

def convergence: map(.plsa | map(select(.topics == 20)) | INDEX(.model) | map_values(.logLikelihood))
  | table("convergence with 20 topics"; "Model", "Steps", "After 5", "At the end";
    ("pn-gram", "ipn-gram") as $model | map(.[$model])
      | row("`\($model)`", (map(length) | range_of(tostring)), (map(.[4]), map(.[-1]) | plain(0)))),
  "", "pn-gram passes the last value of ipn-gram at step "
    + (map(.["ipn-gram"][-1] as $last | .["pn-gram"] | map(. > $last) | index(true) + 1) | range_of(tostring));

def equal_traffic: [1, 3, 10] as $budgets
  | table("points of hits gained, for so many points of traffic"; "Prefetcher", $budgets[];
    .[0] | prefetchers | row("`+\(.[0].kind)\(if .[0].refreshed then ":refresh=30m" else "" end)`", (hits_for($budgets[]) | fixed(1))));

def rates: table("\(.[0].scale) scale, \(.[0].split) split, by \(.[0].criterion)"; "Classifier", "CCR", "TPR", "TNR", "G-mean";
  map(.classifiers[]) | group_by(.classifier)[]
    | row("`\(.[0].classifier)`", (map(.test) | map(.ccr), map(.tpr), map(.tnr), map(.gmean) | plain(3))));

logs
| "", "## \(.[0].log)",
  (group_by(.experiment, .split)[]
    | .[0].experiment as $name
    | if $name == null then rates elif $name == "traffic" then equal_traffic else by_size end,
      if $name == "greedy-dual" then improvements elif $name == "plsa" then convergence else empty end)
