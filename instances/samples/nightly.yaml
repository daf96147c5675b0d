version: 1
instances: [../grids/grid08x0*.gr, roads.csv]
problems: [Roman, WeakRoman]
# With an effort each run repeats exactly, on any machine and under any load, so one seed gives a verdict.
runs:
  - { method: Auto, effort: 5, seeds: 1 }
