# In this folder: sbors run --cores 2, then open results/figures/tempering.png.
policies: [tempered.py]
horizon: 20_000
seeds: 20

scenarios:
  u0.3: {items: 30, preference: [0, 0.3], revenue: [0, 1], p: 0.1, c: 0.5}

experiments:
  tempering:
    scenarios: [u0.3]
    algorithms:
      ts: {}
      tempered_ts: {sharpness: [0.5, 2, 4]}
