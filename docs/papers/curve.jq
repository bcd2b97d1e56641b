# Draws the hits that each prefetcher gains against the traffic that it adds, as SVG: a panel for each log.
include "results";

def most_traffic: 20;
def colours: {"markov": "#0072b2", "fp-markov": "#009e73", "cluster": "#d55e00", "cluster:scope=all": "#cc79a7"};
def x: 50 + 330 * . / most_traffic | fixed(1);
def y($top): 270 - 230 * . / $top | fixed(1);
def text($x; $y; $anchor): "<text x='\($x)' y='\($y)' text-anchor='\($anchor)'>\(.)</text>";
def line($colour; $dashed): "<polyline fill='none' stroke='\($colour)'\(if $dashed then " stroke-dasharray='5 4'" else "" end) points='\(.)'/>";

def panel: [prefetchers] as $kinds | ([$kinds[] | hits_for(most_traffic)] | max / 2 | ceil * 2) as $top
  | ("\(.log): points of hit ratio gained" | text(215; 22; "middle")),
    ("Bytes fetched beyond lru's, in % of those served" | text(215; 310; "middle")),
    (range(0; most_traffic + 1; 5) | text(x; 288; "middle")),
    (range(0; $top + 1; 2) | y($top) as $y | text(42; $y; "end"), ("\(0 | x),\($y) \(most_traffic | x),\($y)" | line("#e4e4e4"; false))),
    ($kinds[] | . as $settings | [range(0; most_traffic + 0.1; 0.25) as $at | "\($at | x),\($settings | hits_for($at) | y($top))"]
      | join(" ") | line(colours[$settings[0].kind]; $settings[0].refreshed | not));

[logs | map(select(.experiment == "traffic"))[0]]
| "<svg xmlns='http://www.w3.org/2000/svg' width='\([800, 400 * length] | max)' height='350' font-family='sans-serif' font-size='13' stroke-width='2'>",
  "<rect width='100%' height='100%' fill='white'/>",
  (to_entries[] | "<g transform='translate(\(400 * .key))'>", (.value | panel), "</g>"),
  (colours | to_entries | to_entries[] | (20 + 115 * .key) as $x | .value
    | (.value as $colour | "\($x),334 \($x + 20),334" | line($colour; false)), ("+" + .key | text($x + 25; 338; "start"))),
  ("Solid: refresh=30m. Dashed: never" | text(790; 338; "end")),
  "</svg>"
