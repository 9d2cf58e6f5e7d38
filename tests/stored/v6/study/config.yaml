horizon: 300
seeds: 3
scenarios:
  drawn: {preference: {distribution: beta, a: 0.6, b: 8}, p: 0.1, c: 0.5}
  fixed: {items: 5, preference: [0, 0.5], p: 0.1, c: 0.5, fixed: true}
experiments:
  race:
    scenarios: [drawn, fixed]
    algorithms: {ts: {}, sbors: {R: [1, 10]}}
  sizes:
    scenarios: [drawn]
    vary: {items: [4, 8]}
    algorithms: [random_ucb]
