# The instance sets that `dotnet build` generates beside this file, and the known values. docs/experiments.md describes the keys.
version: 1

sources:
  ivanovic2022: >-
    M. Ivanović, New approaches for solving the Roman domination problem on graphs, doctoral dissertation, University of
    Belgrade, 2022, Tables 1 to 19. Of its Random, plan and rantree graphs only five are public, and none is generated here.
  computed: Proved by this project's exact methods; `build.ps1 Benchmark -Only proofs` and the tests repeat the proofs.
  records: Upper bounds from this project's search. The labellings are in instances/records.

sets:
  - { folder: grids, family: Grid, name: 'grid{a:00}x{b:00}', sizes: [[3..15, 3..15], [20, 20], [30, 20]] }
  - { folder: nets, family: King, name: 'Net-{a}-{b}', sizes: [[10, 10], [10, 20], [20, 20], [30, 20]] }
  - { folder: classic, family: Empire, name: Empire, extension: .dot }
  - { folder: classic, family: Petersen, name: Petersen }
  # Look-alikes of the dissertation's other sets, under names of their own.
  - { folder: sparse, family: Random, name: 'gnp-{a:000}-p{percent:00}-s{seed}', sizes: [50, 100, 200], percents: [2, 5], seeds: 1 }
  - { folder: dense, family: Random, name: 'gnp-{a:000}-p{percent:00}-s{seed}', sizes: [50], percents: [10, 20, 30, 40, 50, 60, 70, 80, 90], seeds: 1 }
  - { folder: dense, family: Random, name: 'gnp-{a:000}-p{percent:00}-s{seed}', sizes: [100, 300, 400], percents: 50, seeds: 1 }
  - { folder: disks, family: UnitDisk, name: 'disk-{a:000}-s{seed}', sizes: [50, 100, 200, 700], seeds: 1 }
  - { folder: trees, family: RandomTree, name: 'tree-{a:0000}-s{seed}', sizes: [10, 20, 50, 100, 200, 500, 1000], seeds: 1 }
  - { folder: blocks, family: RandomBlock, name: 'blocks-{a:0000}-s{seed}', sizes: [20, 50, 100, 1000], seeds: 1 }

known:
  - source: ivanovic2022
    problem: Roman
    values:
      Net-10-10: { optimum: 28, vns: 28, cai: 28 }
      Net-10-20: { optimum: 56, vns: 56, cai: 56 }
      Net-20-20: { optimum: 98, vns: 98, cai: 98 }
      Net-30-20: { optimum: 140, vns: 155, cai: 145 }
      Random-50-1: { optimum: 32, order: 50, size: 49, vns: 32, cai: 32 }
      Random-50-2: { optimum: 33, order: 50, size: 49, vns: 33, cai: 33 }
      Random-50-3: { optimum: 28, order: 50, size: 58, vns: 28, cai: 28 }
      Random-50-4: { optimum: 30, order: 50, size: 54, vns: 30, cai: 30 }
      Random-50-5: { optimum: 28, order: 50, size: 67, vns: 28, cai: 28 }
      Random-50-6: { optimum: 25, order: 50, size: 86, vns: 25, cai: 25 }
      Random-50-7: { optimum: 26, order: 50, size: 84, vns: 26, cai: 26 }
      Random-50-8: { optimum: 23, order: 50, size: 95, vns: 23, cai: 23 }
      Random-50-9: { optimum: 23, order: 50, size: 108, vns: 23, cai: 23 }
      Random-50-10: { optimum: 22, order: 50, size: 112, vns: 22, cai: 22 }
      Random-50-20: { optimum: 12, order: 50, size: 248, vns: 12, cai: 12 }
      Random-50-30: { optimum: 9, order: 50, size: 373, vns: 9, cai: 9 }
      Random-50-40: { optimum: 8, order: 50, size: 475, vns: 8, cai: 8 }
      Random-50-50: { optimum: 6, order: 50, size: 597, vns: 6, cai: 6 }
      Random-50-60: { optimum: 4, order: 50, size: 739, vns: 4, cai: 4 }
      Random-50-70: { optimum: 4, order: 50, size: 860, vns: 4, cai: 4 }
      Random-50-80: { optimum: 4, order: 50, size: 980, vns: 4, cai: 4 }
      Random-50-90: { optimum: 3, order: 50, size: 1103, vns: 3, cai: 3 }
      Random-100-1: { optimum: 61, order: 100, size: 100, vns: 61, cai: 61 }
      Random-100-2: { optimum: 59, order: 100, size: 109, vns: 59, cai: 59 }
      Random-100-3: { optimum: 48, order: 100, size: 181, vns: 48, cai: 48 }
      Random-100-4: { optimum: 45, order: 100, size: 206, vns: 45, cai: 45 }
      Random-100-5: { optimum: 39, order: 100, size: 231, vns: 39, cai: 39 }
      Random-100-6: { optimum: 34, order: 100, size: 321, vns: 34, cai: 34 }
      Random-100-7: { optimum: 32, order: 100, size: 317, vns: 32, cai: 32 }
      Random-100-8: { optimum: 29, order: 100, size: 398, vns: 29, cai: 29 }
      Random-100-9: { optimum: 27, order: 100, size: 430, vns: 27, cai: 27 }
      Random-100-10: { optimum: 24, order: 100, size: 498, vns: 24, cai: 24 }
      Random-100-20: { optimum: 14, order: 100, size: 981, vns: 14, cai: 14 }
      Random-100-30: { optimum: 11, order: 100, size: 1477, vns: 11, cai: 11 }
      Random-100-40: { optimum: 8, order: 100, size: 1945, vns: 8, cai: 8 }
      Random-100-50: { optimum: 7, order: 100, size: 2483, vns: 7, cai: 7 }
      Random-100-60: { optimum: 6, order: 100, size: 2985, vns: 6, cai: 6 }
      Random-100-70: { optimum: 5, order: 100, size: 3435, vns: 5, cai: 5 }
      Random-100-80: { optimum: 4, order: 100, size: 3935, vns: 4, cai: 4 }
      Random-100-90: { optimum: 4, order: 100, size: 4446, vns: 4, cai: 4 }
      Random-150-1: { optimum: 94, order: 150, size: 157, vns: 94, cai: 94 }
      Random-150-2: { optimum: 78, order: 150, size: 243, vns: 78, cai: 78 }
      Random-150-3: { optimum: 65, order: 150, size: 322, vns: 65, cai: 65 }
      Random-150-4: { optimum: 53, order: 150, size: 437, vns: 53, cai: 53 }
      Random-150-5: { optimum: 46, order: 150, size: 557, vns: 46, cai: 46 }
      Random-150-6: { optimum: 38, order: 150, size: 705, vns: 38, cai: 38 }
      Random-150-7: { optimum: 34, order: 150, size: 778, vns: 34, cai: 34 }
      Random-150-8: { optimum: 31, order: 150, size: 906, vns: 31, cai: 31 }
      Random-150-9: { optimum: 30, order: 150, size: 965, vns: 30, cai: 30 }
      Random-150-10: { optimum: 27, order: 150, size: 1152, vns: 27, cai: 27 }
      Random-150-20: { optimum: 16, order: 150, size: 2228, vns: 16, cai: 16 }
      Random-150-30: { optimum: 12, order: 150, size: 3318, vns: 12, cai: 12 }
      Random-150-40: { optimum: 9, order: 150, size: 4476, vns: 9, cai: 9 }
      Random-150-50: { optimum: 8, order: 150, size: 5550, vns: 8, cai: 8 }
      Random-150-60: { optimum: 6, order: 150, size: 6734, vns: 6, cai: 6 }
      Random-150-70: { optimum: 6, order: 150, size: 7807, vns: 6, cai: 6 }
      Random-150-80: { optimum: 4, order: 150, size: 8924, vns: 4, cai: 4 }
      Random-150-90: { optimum: 4, order: 150, size: 10043, vns: 4, cai: 4 }
      Random-200-1: { optimum: 116, order: 200, size: 229, vns: 116, cai: 117 }
      Random-200-2: { optimum: 92, order: 200, size: 390, vns: 92, cai: 93 }
      Random-200-3: { optimum: 69, order: 200, size: 581, vns: 70, cai: 69 }
      Random-200-4: { optimum: 60, order: 200, size: 737, vns: 60, cai: 60 }
      Random-200-5: { optimum: 47, order: 200, size: 1010, vns: 47, cai: 47 }
      Random-200-6: { optimum: 42, order: 200, size: 1180, vns: 42, cai: 42 }
      Random-200-7: { optimum: 36, order: 200, size: 1453, vns: 36, cai: 36 }
      Random-200-8: { optimum: 34, order: 200, size: 1580 }
      Random-200-9: { optimum: 31, order: 200, size: 1781 }
      Random-200-10: { optimum: 30, order: 200, size: 1984 }
      Random-200-20: { optimum: 18, order: 200, size: 4116 }
      Random-200-30: { optimum: 12, order: 200, size: 5876, vns: 12, cai: 12 }
      Random-200-40: { optimum: 10, order: 200, size: 7907, vns: 10, cai: 10 }
      Random-200-50: { optimum: 8, order: 200, size: 9895, vns: 8, cai: 8 }
      Random-200-60: { optimum: 6, order: 200, size: 11971, vns: 6, cai: 6 }
      Random-200-70: { optimum: 6, order: 200, size: 14059, vns: 6, cai: 6 }
      Random-200-80: { optimum: 4, order: 200, size: 15918, vns: 4, cai: 4 }
      Random-200-90: { optimum: 4, order: 200, size: 17821, vns: 4, cai: 4 }
      Random-250-1: { optimum: 136, order: 250, size: 345, vns: 137, cai: 137 }
      Random-250-2: { optimum: 97, order: 250, size: 633, vns: 98, cai: 99 }
      Random-250-3: { optimum: 73, order: 250, size: 956, vns: 73, cai: 73 }
      Random-250-4: { optimum: 62, order: 250, size: 1194, vns: 62, cai: 62 }
      Random-250-5: { optimum: 51, order: 250, size: 1540 }
      Random-250-6: { optimum: 44, order: 250, size: 1869 }
      Random-250-7: { best: 41, order: 250, size: 2159 }
      Random-250-8: { best: 37, order: 250, size: 2420 }
      Random-250-9: { best: 34, order: 250, size: 2880 }
      Random-250-10: { best: 30, order: 250, size: 3167 }
      Random-250-20: { best: 19, order: 250, size: 6280 }
      Random-250-30: { optimum: 13, order: 250, size: 9347, vns: 13, cai: 14 }
      Random-250-40: { optimum: 10, order: 250, size: 12500, vns: 10, cai: 10 }
      Random-250-50: { optimum: 8, order: 250, size: 15605, vns: 8, cai: 8 }
      Random-250-60: { optimum: 8, order: 250, size: 18660, vns: 8, cai: 8 }
      Random-250-70: { optimum: 6, order: 250, size: 21741, vns: 6, cai: 6 }
      Random-250-80: { optimum: 4, order: 250, size: 24836, vns: 4, cai: 4 }
      Random-250-90: { optimum: 4, order: 250, size: 27974, vns: 4, cai: 4 }
      Random-300-1: { optimum: 145, order: 300, size: 481, vns: 148, cai: 149 }
      Random-300-2: { optimum: 103, order: 300, size: 876, vns: 105, cai: 105 }
      Random-300-3: { optimum: 76, order: 300, size: 1363 }
      Random-300-4: { best: 64, order: 300, size: 1765 }
      Random-300-5: { best: 54, order: 300, size: 2259 }
      Random-300-6: { best: 49, order: 300, size: 2657 }
      Random-300-7: { best: 44, order: 300, size: 3101 }
      Random-300-8: { best: 39, order: 300, size: 3620 }
      Random-300-9: { best: 36, order: 300, size: 4008 }
      Random-300-10: { best: 34, order: 300, size: 4413 }
      Random-300-20: { optimum: 20, order: 300, size: 8925 }
      Random-300-30: { best: 14, order: 300, size: 13648 }
      Random-300-40: { optimum: 10, order: 300, size: 17934, vns: 10, cai: 10 }
      Random-300-50: { optimum: 8, order: 300, size: 22520, vns: 8, cai: 8 }
      Random-300-60: { optimum: 8, order: 300, size: 26952, vns: 8, cai: 8 }
      Random-300-70: { optimum: 6, order: 300, size: 31390, vns: 6, cai: 6 }
      Random-300-80: { optimum: 5, order: 300, size: 35871, vns: 5, cai: 5 }
      Random-300-90: { optimum: 4, order: 300, size: 40412, vns: 4, cai: 4 }
      Random-400-10: { best: 37, order: 400, size: 7894, vns: 37, cai: 37 }
      Random-400-20: { best: 20, order: 400, size: 16063, vns: 20, cai: 22 }
      Random-400-30: { best: 14, order: 400, size: 23827, vns: 14, cai: 16 }
      Random-400-40: { best: 12, order: 400, size: 32070, vns: 12, cai: 12 }
      Random-400-50: { best: 10, order: 400, size: 39820, vns: 10, cai: 10 }
      Random-400-60: { best: 8, order: 400, size: 47904, vns: 8, cai: 8 }
      Random-400-70: { best: 6, order: 400, size: 111986, vns: 6 }
      Random-400-80: { best: 6, order: 400, size: 127690, vns: 6 }
      Random-400-90: { best: 4, order: 400, size: 143984, vns: 4 }
      Random-450-10: { best: 38, order: 450, size: 10054, vns: 38, cai: 38 }
      Random-450-20: { best: 22, order: 450, size: 20227, vns: 22, cai: 22 }
      Random-450-30: { best: 15, order: 450, size: 30275, vns: 15, cai: 16 }
      Random-450-40: { best: 12, order: 450, size: 40364, vns: 12, cai: 12 }
      Random-450-50: { best: 10, order: 450, size: 50491, vns: 10, cai: 10 }
      Random-450-60: { best: 8, order: 450, size: 121046, vns: 8 }
      Random-450-70: { best: 6, order: 450, size: 141168, vns: 6 }
      Random-450-80: { best: 6, order: 450, size: 161352, vns: 6 }
      Random-450-90: { best: 4, order: 450, size: 181844, vns: 4 }
      Random-500-10: { best: 39, order: 500, size: 12493, vns: 39, cai: 39 }
      Random-500-20: { best: 22, order: 500, size: 24823, vns: 22, cai: 23 }
      Random-500-30: { best: 16, order: 500, size: 37504, vns: 16, cai: 16 }
      Random-500-40: { best: 12, order: 500, size: 49704, vns: 12, cai: 12 }
      Random-500-50: { best: 10, order: 500, size: 124834, vns: 10 }
      Random-500-60: { best: 8, order: 500, size: 149364, vns: 8 }
      Random-500-70: { best: 6, order: 500, size: 174750, vns: 6 }
      Random-500-80: { best: 6, order: 500, size: 199522, vns: 6 }
      Random-500-90: { best: 4, order: 500, size: 224772, vns: 4 }
      Random-600-10: { best: 42, order: 600, size: 18040, vns: 42, cai: 42 }
      Random-600-20: { best: 24, order: 600, size: 36175, vns: 24, cai: 24 }
      Random-600-30: { best: 16, order: 600, size: 53871, vns: 16, cai: 18 }
      Random-600-40: { best: 12, order: 600, size: 71780, vns: 12, cai: 12 }
      Random-600-50: { best: 10, order: 600, size: 90102, vns: 10, cai: 10 }
      Random-600-60: { best: 26, order: 600, size: 108014, vns: 26 }
      Random-600-70: { best: 69, order: 600, size: 125777, vns: 69 }
      Random-600-80: { best: 6, order: 600, size: 287740, vns: 6 }
      Random-600-90: { best: 4, order: 600, size: 323832, vns: 4 }
      Random-650-10: { best: 42, order: 650, size: 21223, vns: 42, cai: 42 }
      Random-650-20: { best: 24, order: 650, size: 42056, vns: 24, cai: 26 }
      Random-650-30: { best: 16, order: 650, size: 127064, vns: 16 }
      Random-650-40: { best: 9, order: 650, size: 169370, vns: 9 }
      Random-650-50: { best: 10, order: 650, size: 211570, vns: 10 }
      Random-650-60: { best: 9, order: 650, size: 252886, vns: 9 }
      Random-650-70: { best: 7, order: 650, size: 295080, vns: 7 }
      Random-650-80: { best: 6, order: 650, size: 336780, vns: 6 }
      Random-650-90: { best: 4, order: 650, size: 380158, vns: 4 }
      Random-700-10: { best: 44, order: 700, size: 24575, vns: 44, cai: 44 }
      Random-700-20: { best: 24, order: 700, size: 48998, vns: 25, cai: 24 }
      Random-700-30: { best: 18, order: 700, size: 73397, vns: 18, cai: 18 }
      Random-700-40: { best: 14, order: 700, size: 97832, vns: 14, cai: 14 }
      Random-700-50: { best: 71, order: 700, size: 122317, vns: 71 }
      Random-700-60: { best: 124, order: 700, size: 146219, vns: 124 }
      Random-700-70: { best: 126, order: 700, size: 171363, vns: 126 }
      Random-700-80: { best: 128, order: 700, size: 195944, vns: 128 }
      Random-700-90: { best: 4, order: 700, size: 440280, vns: 4 }
      grid03x03: { optimum: 6 }
      grid03x04: { optimum: 7 }
      grid03x05: { optimum: 8 }
      grid03x06: { optimum: 10 }
      grid03x07: { optimum: 12 }
      grid03x08: { optimum: 13 }
      grid03x09: { optimum: 14 }
      grid03x10: { optimum: 16 }
      grid03x11: { optimum: 18 }
      grid03x12: { optimum: 19 }
      grid03x13: { optimum: 20 }
      grid03x14: { optimum: 22, vns: 22, cai: 22 }
      grid03x15: { optimum: 24, vns: 24, cai: 24 }
      grid04x03: { optimum: 7 }
      grid04x04: { optimum: 8 }
      grid04x05: { optimum: 11 }
      grid04x06: { optimum: 13 }
      grid04x07: { optimum: 14 }
      grid04x08: { optimum: 16 }
      grid04x09: { optimum: 18 }
      grid04x10: { optimum: 20, vns: 20, cai: 20 }
      grid04x11: { optimum: 22, vns: 22, cai: 22 }
      grid04x12: { optimum: 24, vns: 24, cai: 24 }
      grid04x13: { optimum: 26, vns: 26, cai: 26 }
      grid04x14: { optimum: 28, vns: 28, cai: 28 }
      grid04x15: { optimum: 30, vns: 30, cai: 30 }
      grid05x03: { optimum: 8 }
      grid05x04: { optimum: 11 }
      grid05x05: { optimum: 14 }
      grid05x06: { optimum: 16 }
      grid05x07: { optimum: 18 }
      grid05x08: { optimum: 21, vns: 21, cai: 21 }
      grid05x09: { optimum: 23, vns: 23, cai: 23 }
      grid05x10: { optimum: 26, vns: 26, cai: 26 }
      grid05x11: { optimum: 28, vns: 28, cai: 28 }
      grid05x12: { optimum: 30, vns: 30, cai: 30 }
      grid05x13: { optimum: 33, vns: 33, cai: 33 }
      grid05x14: { optimum: 35, vns: 35, cai: 35 }
      grid05x15: { optimum: 38, vns: 38, cai: 38 }
      grid06x03: { optimum: 10 }
      grid06x04: { optimum: 13 }
      grid06x05: { optimum: 16 }
      grid06x06: { optimum: 19 }
      grid06x07: { optimum: 22, vns: 22, cai: 22 }
      grid06x08: { optimum: 24, vns: 24, cai: 24 }
      grid06x09: { optimum: 27, vns: 27, cai: 27 }
      grid06x10: { optimum: 30, vns: 30, cai: 30 }
      grid06x11: { optimum: 33, vns: 33, cai: 33 }
      grid06x12: { optimum: 36, vns: 36, cai: 36 }
      grid06x13: { optimum: 38, vns: 38, cai: 38 }
      grid06x14: { optimum: 41, vns: 41, cai: 41 }
      grid06x15: { optimum: 44, vns: 44, cai: 44 }
      grid07x03: { optimum: 12 }
      grid07x04: { optimum: 14 }
      grid07x05: { optimum: 18 }
      grid07x06: { optimum: 22, vns: 22, cai: 22 }
      grid07x07: { optimum: 24, vns: 24, cai: 24 }
      grid07x08: { optimum: 28, vns: 28, cai: 28 }
      grid07x09: { optimum: 31, vns: 31, cai: 31 }
      grid07x10: { optimum: 34, vns: 34, cai: 34 }
      grid07x11: { optimum: 38, vns: 38, cai: 38 }
      grid07x12: { optimum: 41, vns: 41, cai: 41 }
      grid07x13: { optimum: 44, vns: 44, cai: 44 }
      grid07x14: { optimum: 47, vns: 47, cai: 47 }
      grid07x15: { optimum: 50, vns: 50, cai: 50 }
      grid08x03: { optimum: 13 }
      grid08x04: { optimum: 16 }
      grid08x05: { optimum: 21, vns: 21, cai: 21 }
      grid08x06: { optimum: 24, vns: 24, cai: 24 }
      grid08x07: { optimum: 28, vns: 28, cai: 28 }
      grid08x08: { optimum: 32, vns: 32, cai: 32 }
      grid08x09: { optimum: 35, vns: 35, cai: 35 }
      grid08x10: { optimum: 39, vns: 39, cai: 39 }
      grid08x11: { optimum: 42, vns: 42, cai: 42 }
      grid08x12: { optimum: 46, vns: 46, cai: 46 }
      grid08x13: { optimum: 50, vns: 50, cai: 50 }
      grid08x14: { optimum: 53, vns: 53, cai: 53 }
      grid08x15: { optimum: 57, vns: 57, cai: 57 }
      grid09x03: { optimum: 14 }
      grid09x04: { optimum: 18 }
      grid09x05: { optimum: 23, vns: 23, cai: 23 }
      grid09x06: { optimum: 27, vns: 27, cai: 27 }
      grid09x07: { optimum: 31, vns: 31, cai: 31 }
      grid09x08: { optimum: 35, vns: 35, cai: 35 }
      grid09x09: { optimum: 38, vns: 38, cai: 38 }
      grid09x10: { optimum: 43, vns: 43, cai: 43 }
      grid09x11: { optimum: 47, vns: 47, cai: 47 }
      grid09x12: { optimum: 51, vns: 51, cai: 51 }
      grid09x13: { optimum: 55, vns: 55, cai: 55 }
      grid09x14: { optimum: 58, vns: 58, cai: 58 }
      grid09x15: { optimum: 63, vns: 63, cai: 63 }
      grid10x03: { optimum: 16 }
      grid10x04: { optimum: 20, vns: 20, cai: 20 }
      grid10x05: { optimum: 26, vns: 26, cai: 26 }
      grid10x06: { optimum: 30, vns: 30, cai: 30 }
      grid10x07: { optimum: 34, vns: 34, cai: 34 }
      grid10x08: { optimum: 39, vns: 39, cai: 39 }
      grid10x09: { optimum: 43, vns: 43, cai: 43 }
      grid10x10: { optimum: 48, vns: 48, cai: 48 }
      grid10x11: { optimum: 52, vns: 52, cai: 52 }
      grid10x12: { optimum: 56, vns: 56, cai: 56 }
      grid10x13: { optimum: 61, vns: 61, cai: 61 }
      grid10x14: { optimum: 65, vns: 65, cai: 65 }
      grid10x15: { optimum: 70, vns: 70, cai: 70 }
      grid11x03: { optimum: 18 }
      grid11x04: { optimum: 22, vns: 22, cai: 22 }
      grid11x05: { optimum: 28, vns: 28, cai: 28 }
      grid11x06: { optimum: 33, vns: 33, cai: 33 }
      grid11x07: { optimum: 38, vns: 38, cai: 38 }
      grid11x08: { optimum: 42, vns: 42, cai: 42 }
      grid11x09: { optimum: 47, vns: 47, cai: 47 }
      grid11x10: { optimum: 52, vns: 52, cai: 52 }
      grid11x11: { optimum: 57, vns: 57, cai: 57 }
      grid11x12: { optimum: 62, vns: 62, cai: 62 }
      grid11x13: { optimum: 66, vns: 66, cai: 66 }
      grid11x14: { optimum: 71, vns: 71, cai: 71 }
      grid11x15: { optimum: 76, vns: 76, cai: 76 }
      grid12x03: { optimum: 19 }
      grid12x04: { optimum: 24, vns: 24, cai: 24 }
      grid12x05: { optimum: 30, vns: 30, cai: 30 }
      grid12x06: { optimum: 36, vns: 36, cai: 36 }
      grid12x07: { optimum: 41, vns: 41, cai: 41 }
      grid12x08: { optimum: 46, vns: 46, cai: 46 }
      grid12x09: { optimum: 51, vns: 51, cai: 51 }
      grid12x10: { optimum: 56, vns: 56, cai: 56 }
      grid12x11: { optimum: 62, vns: 62, cai: 62 }
      grid12x12: { optimum: 67, vns: 67, cai: 67 }
      grid12x13: { optimum: 72, vns: 72, cai: 73 }
      grid12x14: { optimum: 77, vns: 78, cai: 77 }
      grid12x15: { optimum: 82, vns: 82, cai: 83 }
      grid13x03: { optimum: 20 }
      grid13x04: { optimum: 26, vns: 26, cai: 26 }
      grid13x05: { optimum: 33, vns: 33, cai: 33 }
      grid13x06: { optimum: 38, vns: 38, cai: 38 }
      grid13x07: { optimum: 44, vns: 44, cai: 44 }
      grid13x08: { optimum: 50, vns: 50, cai: 50 }
      grid13x09: { optimum: 55, vns: 55, cai: 55 }
      grid13x10: { optimum: 61, vns: 61, cai: 61 }
      grid13x11: { optimum: 66, vns: 66, cai: 66 }
      grid13x12: { optimum: 72, vns: 72, cai: 72 }
      grid13x13: { optimum: 78, vns: 78, cai: 78 }
      grid13x14: { optimum: 83, vns: 83, cai: 83 }
      grid13x15: { optimum: 89, vns: 89, cai: 89 }
      grid14x03: { optimum: 22, vns: 22, cai: 22 }
      grid14x04: { optimum: 28, vns: 28, cai: 28 }
      grid14x05: { optimum: 35, vns: 35, cai: 35 }
      grid14x06: { optimum: 41, vns: 41, cai: 41 }
      grid14x07: { optimum: 47, vns: 47, cai: 47 }
      grid14x08: { optimum: 53, vns: 53, cai: 53 }
      grid14x09: { optimum: 58, vns: 58, cai: 58 }
      grid14x10: { optimum: 65, vns: 65, cai: 65 }
      grid14x11: { optimum: 71, vns: 71, cai: 71 }
      grid14x12: { optimum: 77, vns: 78, cai: 77 }
      grid14x13: { optimum: 83, vns: 83, cai: 83 }
      grid14x14: { optimum: 88, vns: 88, cai: 88 }
      grid14x15: { optimum: 95, vns: 96, cai: 95 }
      grid15x03: { optimum: 24, vns: 24, cai: 24 }
      grid15x04: { optimum: 30, vns: 30, cai: 30 }
      grid15x05: { optimum: 38, vns: 38, cai: 38 }
      grid15x06: { optimum: 44, vns: 44, cai: 44 }
      grid15x07: { optimum: 50, vns: 50, cai: 50 }
      grid15x08: { optimum: 57, vns: 57, cai: 57 }
      grid15x09: { optimum: 63, vns: 63, cai: 63 }
      grid15x10: { optimum: 70, vns: 70, cai: 70 }
      grid15x11: { optimum: 76, vns: 76, cai: 76 }
      grid15x12: { optimum: 82, vns: 83, cai: 83 }
      grid15x13: { optimum: 89, vns: 89, cai: 89 }
      grid15x14: { optimum: 95, vns: 95, cai: 95 }
      grid15x15: { optimum: 102, vns: 102, cai: 102 }
      grid20x20: { optimum: 176, vns: 183, cai: 185 }
      grid30x20: { optimum: 260, vns: 288, cai: 286 }
      plan10: { optimum: 3, order: 10, size: 27, vns: 3, cai: 3 }
      plan20: { optimum: 5, order: 20, size: 105, vns: 5, cai: 5 }
      plan30: { optimum: 5, order: 30, size: 182, vns: 5, cai: 5 }
      plan50: { optimum: 6, order: 50, size: 465, vns: 6, cai: 6 }
      plan100: { optimum: 10, order: 100, size: 1540, vns: 10, cai: 10 }
      plan150: { optimum: 12, order: 150, size: 2867, vns: 12, cai: 12 }
      plan200: { optimum: 16, order: 200, size: 4475, vns: 16, cai: 16 }
      plan250: { optimum: 17, order: 250, size: 6495, vns: 17, cai: 17 }
      plan300: { best: 20, order: 300, size: 8199, vns: 20, cai: 20 }
      plan400: { best: 23, order: 400, size: 13750, vns: 23, cai: 23 }
      plan500: { best: 26, order: 500, size: 19352, vns: 26, cai: 27 }
      plan600: { best: 32, order: 600, size: 24353, vns: 32, cai: 32 }
      plan700: { best: 36, order: 700, size: 30827, vns: 36, cai: 36 }
  - source: ivanovic2022
    problem: WeakRoman
    values:
      Net-10-10: { optimum: 20, vns: 20, cai: 20 }
      Net-10-20: { best: 39, vns: 39, cai: 40 }
      Net-20-20: { best: 79, vns: 79, cai: 81 }
      Net-30-20: { best: 122, vns: 122, cai: 123 }
      Random-50-1: { optimum: 24, order: 50, size: 49, vns: 24, cai: 24 }
      Random-50-2: { optimum: 23, order: 50, size: 49, vns: 23, cai: 23 }
      Random-50-3: { optimum: 24, order: 50, size: 58, vns: 24, cai: 24 }
      Random-50-4: { optimum: 24, order: 50, size: 54, vns: 24, cai: 24 }
      Random-50-5: { optimum: 22, order: 50, size: 67, vns: 22, cai: 22 }
      Random-50-6: { optimum: 19, order: 50, size: 86, vns: 19, cai: 19 }
      Random-50-7: { optimum: 19, order: 50, size: 84, vns: 19, cai: 19 }
      Random-50-8: { optimum: 17, order: 50, size: 95, vns: 17, cai: 17 }
      Random-50-9: { optimum: 17, order: 50, size: 108, vns: 17, cai: 17 }
      Random-50-10: { optimum: 16, order: 50, size: 112, vns: 16, cai: 16 }
      Random-50-20: { optimum: 9, order: 50, size: 248, vns: 9, cai: 9 }
      Random-50-30: { optimum: 7, order: 50, size: 373, vns: 7, cai: 7 }
      Random-50-40: { optimum: 6, order: 50, size: 475, vns: 6, cai: 6 }
      Random-50-50: { optimum: 5, order: 50, size: 597, vns: 5, cai: 5 }
      Random-50-60: { optimum: 4, order: 50, size: 739, vns: 4, cai: 4 }
      Random-50-70: { optimum: 3, order: 50, size: 860, vns: 3, cai: 3 }
      Random-50-80: { optimum: 3, order: 50, size: 980, vns: 3, cai: 3 }
      Random-50-90: { optimum: 2, order: 50, size: 1103, vns: 2, cai: 2 }
      Random-100-1: { optimum: 46, order: 100, size: 100, vns: 46, cai: 46 }
      Random-100-2: { optimum: 46, order: 100, size: 109, vns: 46, cai: 46 }
      Random-100-3: { optimum: 37, order: 100, size: 181, vns: 37, cai: 37 }
      Random-100-4: { optimum: 34, order: 100, size: 206, vns: 34, cai: 34 }
      Random-100-5: { optimum: 32, order: 100, size: 231, vns: 32, cai: 32 }
      Random-100-6: { optimum: 26, order: 100, size: 321, vns: 27, cai: 27 }
      Random-100-7: { optimum: 25, order: 100, size: 317, vns: 25, cai: 25 }
      Random-100-8: { best: 23, order: 100, size: 317, vns: 23, cai: 23 }
      Random-100-9: { best: 21, order: 100, size: 430, vns: 21, cai: 21 }
      Random-100-10: { best: 19, order: 100, size: 498, vns: 19, cai: 19 }
      Random-100-20: { best: 11, order: 100, size: 981, vns: 11, cai: 11 }
      Random-100-30: { best: 8, order: 100, size: 1477, vns: 8, cai: 8 }
      Random-100-40: { best: 7, order: 100, size: 1945, vns: 7, cai: 7 }
      Random-100-50: { best: 5, order: 100, size: 2483, vns: 5, cai: 5 }
      Random-100-60: { best: 4, order: 100, size: 2985, vns: 4, cai: 4 }
      Random-100-70: { best: 4, order: 100, size: 3435, vns: 4, cai: 4 }
      Random-100-80: { best: 3, order: 100, size: 3935, vns: 3, cai: 3 }
      Random-100-90: { best: 3, order: 100, size: 4446, vns: 3, cai: 3 }
      Random-150-1: { optimum: 70, order: 150, size: 157, vns: 70, cai: 70 }
      Random-150-2: { optimum: 61, order: 150, size: 243, vns: 62, cai: 62 }
      Random-150-3: { optimum: 50, order: 150, size: 322, vns: 50, cai: 52 }
      Random-150-4: { best: 41, order: 150, size: 437, vns: 41, cai: 44 }
      Random-150-5: { best: 37, order: 150, size: 557, vns: 37, cai: 38 }
      Random-150-6: { best: 30, order: 150, size: 705, vns: 30, cai: 30 }
      Random-150-7: { best: 27, order: 150, size: 778, vns: 27, cai: 28 }
      Random-150-8: { best: 24, order: 150, size: 906, vns: 24, cai: 24 }
      Random-150-9: { best: 25, order: 150, size: 965, vns: 25, cai: 25 }
      Random-150-10: { best: 21, order: 150, size: 1152, vns: 21, cai: 22 }
      Random-150-20: { best: 12, order: 150, size: 2228, vns: 12, cai: 13 }
      Random-150-30: { best: 9, order: 150, size: 3318, vns: 9, cai: 9 }
      Random-150-40: { best: 7, order: 150, size: 4476, vns: 7, cai: 7 }
      Random-150-50: { best: 6, order: 150, size: 5550, vns: 6, cai: 6 }
      Random-150-60: { best: 5, order: 150, size: 6734, vns: 5, cai: 5 }
      Random-150-70: { best: 4, order: 150, size: 7807, vns: 4, cai: 4 }
      Random-150-80: { best: 3, order: 150, size: 8924, vns: 3, cai: 3 }
      Random-150-90: { best: 3, order: 150, size: 10043, vns: 3, cai: 3 }
      Random-200-1: { optimum: 92, order: 200, size: 229, vns: 92, cai: 92 }
      Random-200-2: { best: 69, order: 200, size: 390, vns: 70, cai: 71 }
      Random-200-3: { best: 55, order: 200, size: 581, vns: 55, cai: 58 }
      Random-200-4: { best: 46, order: 200, size: 737, vns: 46, cai: 49 }
      Random-200-5: { best: 39, order: 200, size: 1010, vns: 39, cai: 39 }
      Random-200-6: { best: 36, order: 200, size: 1180, vns: 36, cai: 36 }
      Random-200-7: { best: 30, order: 200, size: 1453, vns: 30, cai: 30 }
      Random-200-8: { best: 28, order: 200, size: 1580, vns: 28, cai: 29 }
      Random-200-9: { best: 26, order: 200, size: 1781, vns: 26, cai: 26 }
      Random-200-10: { best: 24, order: 200, size: 1984, vns: 24, cai: 24 }
      Random-200-20: { best: 13, order: 200, size: 4116, vns: 13, cai: 14 }
      Random-200-30: { best: 10, order: 200, size: 5876, vns: 10, cai: 10 }
      Random-200-40: { best: 8, order: 200, size: 7907, vns: 8, cai: 8 }
      Random-200-50: { best: 6, order: 200, size: 9895, vns: 6, cai: 6 }
      Random-200-60: { best: 5, order: 200, size: 11971, vns: 5, cai: 5 }
      Random-200-70: { best: 4, order: 200, size: 14059, vns: 4, cai: 4 }
      Random-200-80: { best: 4, order: 200, size: 15918, vns: 4, cai: 4 }
      Random-200-90: { best: 3, order: 200, size: 17821, vns: 3, cai: 3 }
      Random-250-1: { optimum: 107, order: 250, size: 345, vns: 107, cai: 109 }
      Random-250-2: { best: 77, order: 250, size: 633, vns: 78, cai: 78 }
      Random-250-3: { best: 60, order: 250, size: 956, vns: 60, cai: 61 }
      Random-250-4: { best: 50, order: 250, size: 1194, vns: 50, cai: 52 }
      Random-250-5: { best: 43, order: 250, size: 1540, vns: 43, cai: 44 }
      Random-250-6: { best: 37, order: 250, size: 1869, vns: 37, cai: 37 }
      Random-250-7: { best: 34, order: 250, size: 2159, vns: 34, cai: 35 }
      Random-250-8: { best: 29, order: 250, size: 2420, vns: 29, cai: 32 }
      Random-250-9: { best: 27, order: 250, size: 2880, vns: 27, cai: 29 }
      Random-250-10: { best: 25, order: 250, size: 3167, vns: 25, cai: 26 }
      Random-250-20: { best: 15, order: 250, size: 6280, vns: 15, cai: 15 }
      Random-250-30: { best: 10, order: 250, size: 9347, vns: 10, cai: 10 }
      Random-250-40: { best: 8, order: 250, size: 12500, vns: 8, cai: 8 }
      Random-250-50: { best: 6, order: 250, size: 15605, vns: 6, cai: 6 }
      Random-250-60: { best: 5, order: 250, size: 18660, vns: 5, cai: 5 }
      Random-250-70: { best: 4, order: 250, size: 21741, vns: 4, cai: 4 }
      Random-250-80: { best: 4, order: 250, size: 24836, vns: 4, cai: 4 }
      Random-250-90: { best: 3, order: 250, size: 27974, vns: 3, cai: 3 }
      grid03x03: { optimum: 4 }
      grid03x04: { optimum: 5 }
      grid03x05: { optimum: 6 }
      grid03x06: { optimum: 7 }
      grid03x07: { optimum: 8 }
      grid03x08: { optimum: 10 }
      grid03x09: { optimum: 10 }
      grid03x10: { optimum: 12 }
      grid03x11: { optimum: 13 }
      grid03x12: { optimum: 14 }
      grid03x13: { optimum: 15 }
      grid03x14: { optimum: 16, vns: 16, cai: 16 }
      grid03x15: { optimum: 17, vns: 17, cai: 17 }
      grid04x04: { optimum: 7 }
      grid04x05: { optimum: 8 }
      grid04x06: { optimum: 9 }
      grid04x07: { optimum: 11 }
      grid04x08: { optimum: 12 }
      grid04x09: { optimum: 13 }
      grid04x10: { optimum: 15, vns: 15, cai: 15 }
      grid04x11: { optimum: 16, vns: 16, cai: 16 }
      grid04x12: { optimum: 17, vns: 17, cai: 17 }
      grid04x13: { optimum: 19, vns: 19, cai: 19 }
      grid04x14: { optimum: 20, vns: 20, cai: 20 }
      grid04x15: { optimum: 22, vns: 22, cai: 22 }
      grid05x05: { optimum: 9 }
      grid05x06: { optimum: 11 }
      grid05x07: { optimum: 13 }
      grid05x08: { optimum: 14, vns: 14, cai: 14 }
      grid05x09: { optimum: 16, vns: 16, cai: 16 }
      grid05x10: { optimum: 18, vns: 18, cai: 18 }
      grid05x11: { optimum: 19, vns: 19, cai: 19 }
      grid05x12: { optimum: 21, vns: 21, cai: 21 }
      grid05x13: { optimum: 23, vns: 23, cai: 23 }
      grid05x14: { optimum: 24, vns: 24, cai: 24 }
      grid05x15: { optimum: 26, vns: 26, cai: 26 }
      grid06x06: { optimum: 13 }
      grid06x07: { optimum: 15, vns: 15, cai: 15 }
      grid06x08: { optimum: 18, vns: 18, cai: 18 }
      grid06x09: { optimum: 19, vns: 19, cai: 19 }
      grid06x10: { optimum: 21, vns: 21, cai: 21 }
      grid06x11: { optimum: 24, vns: 24, cai: 24 }
      grid06x12: { optimum: 26, vns: 26, cai: 26 }
      grid06x13: { optimum: 27, vns: 28, cai: 28 }
      grid06x14: { best: 30, vns: 30, cai: 30 }
      grid06x15: { best: 32, vns: 32, cai: 32 }
      grid07x07: { optimum: 18, vns: 18, cai: 18 }
      grid07x08: { optimum: 20, vns: 20, cai: 20 }
      grid07x09: { optimum: 22, vns: 22, cai: 22 }
      grid07x10: { optimum: 25, vns: 25, cai: 25 }
      grid07x11: { optimum: 27, vns: 27, cai: 27 }
      grid07x12: { optimum: 29, vns: 29, cai: 29 }
      grid07x13: { best: 32, vns: 32, cai: 32 }
      grid07x14: { optimum: 34, vns: 34, cai: 34 }
      grid08x08: { optimum: 23, vns: 23, cai: 23 }
      grid08x09: { optimum: 25, vns: 26, cai: 25 }
      grid08x10: { optimum: 28, vns: 28, cai: 28 }
      grid08x11: { best: 31, vns: 31, cai: 31 }
      grid08x12: { best: 33, vns: 33, cai: 33 }
      grid09x09: { optimum: 28, vns: 28, cai: 28 }
      grid09x10: { best: 31, vns: 31, cai: 31 }
      grid09x11: { best: 34, vns: 34, cai: 35 }
      grid10x10: { best: 35, vns: 35, cai: 35 }
      plan10: { optimum: 3, order: 10, size: 27, vns: 3, cai: 3 }
      plan20: { optimum: 3, order: 20, size: 105, vns: 3, cai: 3 }
      plan30: { optimum: 5, order: 30, size: 182, vns: 5, cai: 5 }
      plan50: { optimum: 6, order: 50, size: 465, vns: 6, cai: 6 }
      plan100: { best: 8, order: 100, size: 1540, vns: 8, cai: 8 }
      plan150: { best: 10, order: 150, size: 2867, vns: 10, cai: 10 }
      rantree-10: { optimum: 5, order: 10, size: 9 }
      rantree-20: { optimum: 10, order: 20, size: 19 }
      rantree-50: { optimum: 25, order: 50, size: 49 }
      rantree-100: { optimum: 48, order: 100, size: 99 }
      rantree-200: { optimum: 103, order: 200, size: 199 }
      rantree-300: { optimum: 145, order: 300, size: 299 }
      rantree-400: { optimum: 201, order: 400, size: 399 }
      rantree-500: { optimum: 249, order: 500, size: 499 }
      rantree-600: { optimum: 299, order: 600, size: 599 }
      rantree-700: { optimum: 346, order: 700, size: 699 }
      rantree-800: { optimum: 391, order: 800, size: 799 }
      rantree-900: { optimum: 452, order: 900, size: 899 }
      rantree-1000: { optimum: 490, order: 1000, size: 999 }
  - source: computed
    problem: Roman
    values:
      Empire: { optimum: 4 }
  - source: computed
    problem: WeakRoman
    values:
      Empire: { optimum: 3 }
      grid06x14: { optimum: 30 }
      grid06x15: { optimum: 32 }
      grid07x13: { optimum: 32 }
      grid08x11: { optimum: 31 }
      grid08x12: { optimum: 33 }
      grid09x10: { optimum: 31 }
      grid09x11: { optimum: 34 }
      grid10x10: { optimum: 35 }
      Net-10-20: { optimum: 39 }
  - source: records
    problem: WeakRoman
    values:
      Net-10-20: { best: 39 }
      Net-20-20: { best: 75 }
      Net-30-20: { best: 112 }
  - source: computed
    problem: RestrainedRoman
    values:
      Empire: { optimum: 4 }
