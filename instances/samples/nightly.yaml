version: 1
instances: [../grids/grid08x0*.gr, roads.csv]
problems: [Roman, WeakRoman]
seeds: 1..3
runs:
  - { method: Weighted, maxIterations: 20000 }
  - { method: Auto, timeLimit: 30, seeds: 1 }
