# `make ARGS=extended`: a config like any other, with its results under results/extended/.
seed: 0  # pooled_ucb was tuned on other instances than this root seed draws
horizon: 100_000
seeds: 200
seeds_per_job: 100

scenarios:
  u0.1: &u1 {items: 30, preference: [0, 0.1], revenue: [0, 1], p: 0.1, c: 0.5}
  u0.2: &u2 {items: 30, preference: [0, 0.2], revenue: [0, 1], p: 0.1, c: 0.5}
  u0.3: &u3 {items: 30, preference: [0, 0.3], revenue: [0, 1], p: 0.1, c: 0.5}
  u0.5: &u4 {items: 30, preference: [0, 0.5], revenue: [0, 1], p: 0.1, c: 0.5}
  u1.0: &u5 {items: 30, preference: [0, 1.0], revenue: [0, 1], p: 0.1, c: 0.5}

  # The same five, with one thing changed.
  n10-u0.1: {<<: *u1, items: 10}
  n10-u0.2: {<<: *u2, items: 10}
  n10-u0.3: {<<: *u3, items: 10}
  n10-u0.5: {<<: *u4, items: 10}
  n10-u1.0: {<<: *u5, items: 10}
  n100-u0.1: {<<: *u1, items: 100}
  n100-u0.2: {<<: *u2, items: 100}
  n100-u0.3: {<<: *u3, items: 100}
  n100-u0.5: {<<: *u4, items: 100}
  n100-u1.0: {<<: *u5, items: 100}
  p0.02-u0.1: {<<: *u1, p: 0.02}
  p0.02-u0.2: {<<: *u2, p: 0.02}
  p0.02-u0.3: {<<: *u3, p: 0.02}
  p0.02-u0.5: {<<: *u4, p: 0.02}
  p0.02-u1.0: {<<: *u5, p: 0.02}
  p0.3-u0.1: {<<: *u1, p: 0.3}
  p0.3-u0.2: {<<: *u2, p: 0.3}
  p0.3-u0.3: {<<: *u3, p: 0.3}
  p0.3-u0.5: {<<: *u4, p: 0.3}
  p0.3-u1.0: {<<: *u5, p: 0.3}
  c0.1-u0.1: {<<: *u1, c: 0.1}
  c0.1-u0.2: {<<: *u2, c: 0.1}
  c0.1-u0.3: {<<: *u3, c: 0.1}
  c0.1-u0.5: {<<: *u4, c: 0.1}
  c0.1-u1.0: {<<: *u5, c: 0.1}
  c1-u0.1: {<<: *u1, c: 1}
  c1-u0.2: {<<: *u2, c: 1}
  c1-u0.3: {<<: *u3, c: 1}
  c1-u0.5: {<<: *u4, c: 1}
  c1-u1.0: {<<: *u5, c: 1}
  cap5-u0.1: {<<: *u1, max_length: 5}
  cap5-u0.2: {<<: *u2, max_length: 5}
  cap5-u0.3: {<<: *u3, max_length: 5}
  cap5-u0.5: {<<: *u4, max_length: 5}
  cap5-u1.0: {<<: *u5, max_length: 5}
  batch100-u0.1: {<<: *u1, batch: 100}
  batch100-u0.2: {<<: *u2, batch: 100}
  batch100-u0.3: {<<: *u3, batch: 100}
  batch100-u0.5: {<<: *u4, batch: 100}
  batch100-u1.0: {<<: *u5, batch: 100}

  n300-u0.1: {<<: *u1, items: 300}
  n300-u0.5: {<<: *u4, items: 300}
  n1000-u0.1: {<<: *u1, items: 1000}
  n1000-u0.5: {<<: *u4, items: 1000}

  # Made up to break a shared prior: one item is ten times as popular as the best of the others.
  star: {catalog: workflow/catalogs/star.csv, p: 0.1, c: 0.5}

experiments:
  ranking:
    scenarios: &ranges [u0.1, u0.2, u0.3, u0.5, u1.0]
    algorithms: [ts, sbors, ucb, ucbv, greedy, klucb, pooled_ucb]

  # The other cells of the claims.
  sweep:
    scenarios: [u0.1]
    algorithms:
      sbors: {R: [1, 10, 100], alpha: [0.1, 1, 10], beta: [0.2, 2, 20]}
  correlation:
    scenarios: [u0.1]
    algorithms: {sbors: {R: [1, 10]}, sbors_independent: {R: [1, 10]}}
  variance:
    scenarios: [u1.0]
    algorithms: {ts: {}, ucbv: {variance: [item, index]}}

  horizon-1e6:
    horizon: 1e6
    scenarios: *ranges
    algorithms: &pair [ts, pooled_ucb]
  horizon-1e7:
    horizon: 1e7
    seeds: 20
    scenarios: [u0.1, u0.5]
    algorithms: &three [ts, sbors, pooled_ucb]

  items:
    seeds: 40
    scenarios:
      [n10-u0.1, u0.1, n100-u0.1, n300-u0.1, n1000-u0.1,
       n10-u0.5, u0.5, n100-u0.5, n300-u0.5, n1000-u0.5]
    algorithms: *three

  n10:
    scenarios: [n10-u0.1, n10-u0.2, n10-u0.3, n10-u0.5, n10-u1.0]
    algorithms: *pair
  n100:
    scenarios: [n100-u0.1, n100-u0.2, n100-u0.3, n100-u0.5, n100-u1.0]
    algorithms: *pair
  p0.02:
    scenarios: [p0.02-u0.1, p0.02-u0.2, p0.02-u0.3, p0.02-u0.5, p0.02-u1.0]
    algorithms: *pair
  p0.3:
    scenarios: [p0.3-u0.1, p0.3-u0.2, p0.3-u0.3, p0.3-u0.5, p0.3-u1.0]
    algorithms: *pair
  c0.1:
    scenarios: [c0.1-u0.1, c0.1-u0.2, c0.1-u0.3, c0.1-u0.5, c0.1-u1.0]
    algorithms: *pair
  c1:
    scenarios: [c1-u0.1, c1-u0.2, c1-u0.3, c1-u0.5, c1-u1.0]
    algorithms: *pair
  cap5:
    scenarios: [cap5-u0.1, cap5-u0.2, cap5-u0.3, cap5-u0.5, cap5-u1.0]
    algorithms: *pair
  batch100:
    scenarios: [batch100-u0.1, batch100-u0.2, batch100-u0.3, batch100-u0.5, batch100-u1.0]
    algorithms: *pair
  star:
    scenarios: [star]
    algorithms: [ts, klucb, pooled_ucb]
