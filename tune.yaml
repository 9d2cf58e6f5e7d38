# The tuning contest and its scenarios: `make ARGS=tune`. See docs/tuning.md.
# The first five scenarios are the paper's. The others are synthetic, and resemble real catalogues.
seed: 0
horizon: 100_000
seeds: 50  # runs per cell of the experiment `suite`, for `sbors run --configfile tune.yaml`

scenarios:  # 30 items and revenues uniform on [0, 1], unless said otherwise
  u0.1: {preference: [0, 0.1], p: 0.1, c: 0.5}
  u0.2: {preference: [0, 0.2], p: 0.1, c: 0.5}
  u0.3: {preference: [0, 0.3], p: 0.1, c: 0.5}
  u0.5: {preference: [0, 0.5], p: 0.1, c: 0.5}
  u1.0: {preference: [0, 1.0], p: 0.1, c: 0.5}
  long tail: {preference: {distribution: beta, a: 0.6, b: 8}, p: 0.1, c: 0.5}
  one star: {preference: {distribution: uniform, low: 0, high: 0.08, star: 0.5}, p: 0.1, c: 0.5}
  Zipf: {preference: {distribution: zipf, top: 0.4, exponent: 1}, p: 0.1, c: 0.5}
  newsletter: &newsletter
    items: 20
    revenue: {distribution: lognormal, median: 4.5, sigma: 0.8}
    preference: {distribution: lognormal, median: 0.015, sigma: 0.8}
    p: 0.003
    c: 25
  priced:
    revenue: {distribution: lognormal, median: 20, sigma: 1}
    preference: {distribution: lognormal, median: 0.04, sigma: 0.5, elasticity: 1, at_revenue: 20}
    p: 0.03
    c: 25
  shelf:
    items: 100
    max_length: 5
    revenue: {distribution: lognormal, median: 20, sigma: 0.7}
    preference: {distribution: lognormal, median: 0.03, sigma: 0.7, elasticity: 0.7, at_revenue: 20}
    p: 0.05
    c: 5
  daily mail: {<<: *newsletter, max_length: 3, batch: 1000}
  weekly mail: {<<: *newsletter, max_length: 3, batch: 10_000}
  three items: {items: 3, preference: [0, 0.1], p: 0.1, c: 0.5}
  five items: {items: 5, preference: [0, 0.3], p: 0.1, c: 0.5}
  one of five: {<<: *newsletter, items: 5, max_length: 1}
  eight items: {<<: *newsletter, items: 8}

tuning:  # By default, all algorithms are tuned on all scenarios.
  budget: 3000  # training runs for each algorithm
  seeds: 200  # held-out instances of each scenario, for the contest

experiments:
  suite:
    scenarios:
      [u0.1, u0.2, u0.3, u0.5, u1.0, long tail, one star, Zipf, newsletter, priced, shelf,
       daily mail, weekly mail, three items, five items, one of five, eight items]
    algorithms: {ts: {adapt: [false, true]}, random_ucb: {adapt: [false, true]}}
