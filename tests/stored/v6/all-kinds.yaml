# Short runs of what v2/all-kinds.yaml lacks. all-kinds.json has their digests.
horizon: 400
seeds: 1
scenarios:
  priced:
    revenue: {distribution: lognormal, median: 20, sigma: 1}
    preference: {distribution: lognormal, median: 0.04, sigma: 0.5, elasticity: 0.7, at_revenue: 20}
    p: 0.03
    c: 25
  beta:
    preference: {distribution: beta, a: 0.6, b: 8}
    abandonment: {distribution: beta, a: 2, b: 40}
    c: 0.5
  zipf: {preference: {distribution: zipf, top: 0.4, exponent: 1.3}, p: 0.1, c: 0.5}
  star: {preference: {distribution: uniform, low: 0, high: 0.08, star: 0.5}, p: 0.1, c: 0.5}
  drawn level: {items: 8, preference: [0, 0.3], p: 0.1, c: 0.5, level: {every: 20, sd: 0.4}}
  given level:
    {items: 8, preference: [0, 0.3], p: 0.1, c: 0.5, level: {every: 50, factors: [1, 2], with_p: true}}
  exits: {items: 8, preference: [0, 0.3], p: 0.1, c: 0.5, leave: 0.2, resume: 0.3}
  features: {items: 8, preference: [0, 0.3], p: 0.1, c: 0.5, features: 2}
experiments:
  draws:
    scenarios: [priced, beta, zipf, star, drawn level, given level]
    algorithms: [ts]
  adapt:
    horizon: 5000
    scenarios: [exits, given level]
    algorithms: {random_ucb: {adapt: true}}
  features:
    scenarios: [features]
    algorithms: [logistic_ts, logistic_ucb]
