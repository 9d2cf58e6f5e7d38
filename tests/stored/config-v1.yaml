# Every key of version 1. This file is never edited: later releases must open it.
version: 1
seed: 3
horizon: 1e4
seeds: 2
seeds_per_job: 1
policies: [../../examples/custom_policy/tempered.py]
scenarios:
  u0.1: {items: 30, preference: [0, 0.1], revenue: [0, 1], p: 0.1, c: 0.5}
  one: {preference: [0.1, 0.2], p: 0.1, c: 0.5, fixed: true}
  shop: {catalog: ../../workflow/catalogs/star.csv, encoding: utf-8, p: 0.1, c: 0.5, max_length: 5, batch: 20}
experiments:
  grid:
    scenarios: [u0.1, one, shop]
    algorithms:
      ts: {}
      sbors: {R: [1, 10], alpha: 0.1, beta: [0.2, 2]}
      ucbv: {b: 0.5, variance: index}
      tempered_ts: {sharpness: 3}
  short: {scenarios: u0.1, algorithms: [ucb, klucb], horizon: 100, seeds: 3}
