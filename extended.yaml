# A larger study. `make ARGS=extended` runs it, and writes its results to results/extended/.
seed: 0
horizon: 100_000
seeds: 200
seeds_per_job: 100

scenarios:
  u0.1: {items: 30, preference: [0, 0.1], revenue: [0, 1], p: 0.1, c: 0.5}
  u0.2: {items: 30, preference: [0, 0.2], revenue: [0, 1], p: 0.1, c: 0.5}
  u0.3: {items: 30, preference: [0, 0.3], revenue: [0, 1], p: 0.1, c: 0.5}
  u0.5: {items: 30, preference: [0, 0.5], revenue: [0, 1], p: 0.1, c: 0.5}
  u1.0: {items: 30, preference: [0, 1.0], revenue: [0, 1], p: 0.1, c: 0.5}

  # A synthetic worst case for a prior shared by all items: one item has ten times the preference
  # of the next best.
  star: {catalog: workflow/catalogs/star.csv, p: 0.1, c: 0.5}

  all offered: {preference: [0.02, 0.1], revenue: [0.5, 1], p: 0.01, c: 0.5}
  clear gaps: {catalog: workflow/catalogs/gaps.csv, p: 0.1, c: 0.5}

experiments:
  ranking:
    question: Which algorithm has the least regret on the paper's five ranges?
    scenarios: &ranges [u0.1, u0.2, u0.3, u0.5, u1.0]
    algorithms: [ts, sbors, ucb, ucbv, greedy, klucb, pooled_ucb, random_ucb]

  # The remaining cells that the tests of the paper's claims need.
  sweep:
    question: How does the regret of SBORS depend on R, α and β?
    scenarios: [u0.1]
    algorithms:
      sbors: {R: [1, 10, 100], alpha: [0.1, 1, 10], beta: [0.2, 2, 20]}
  correlation:
    question: Do the correlated draws of SBORS lower its regret?
    scenarios: [u0.1]
    algorithms: {sbors: {R: [1, 10]}, sbors_independent: {R: [1, 10]}}
  variance:
    question: Does it matter which of the two readings of UCB-V is used?
    scenarios: [u1.0]
    algorithms: {ts: {}, ucbv: {variance: [item, index]}}

  good-setting:
    question: Does SBORS beat the paper's other algorithms once it explores less?
    scenarios: *ranges
    algorithms: {ts: {}, ucb: {}, ucbv: {}, sbors: {alpha: 0.3, beta: 0}}
  optimism:
    question: Does the share of optimistic rounds fall as the optimal sequence grows?
    measure: optimism
    horizon: 5000
    scenarios: [all offered]
    vary: {items: [2, 8, 32]}
    algorithms: [ts, sbors]

  horizon-1e6:
    question: Does random_ucb keep its lead over a million users?
    horizon: 1e6
    scenarios: *ranges
    algorithms: &pair [ts, random_ucb]
  horizon-1e7:
    question: How does regret grow up to ten million users?
    horizon: 1e7
    seeds: 20
    scenarios: [u0.1, u0.5]
    algorithms: &three [ts, sbors, random_ucb]

  gaps:
    question: Is regret logarithmic where the poor items are clearly poor?
    horizon: 1e7
    seeds: 20
    scenarios: [clear gaps]
    algorithms: [ts, klucb, random_ucb]

  items:
    question: How does regret grow with the number of items?
    seeds: 40
    scenarios: [u0.1, u0.5]
    vary: {items: [10, 30, 100, 300, 1000]}
    algorithms: *three

  # The paper's five ranges of preferences, with one scenario key changed in each experiment.
  n10: {scenarios: *ranges, vary: {items: 10}, algorithms: *pair}
  n100: {scenarios: *ranges, vary: {items: 100}, algorithms: *pair}
  p0.02: {scenarios: *ranges, vary: {p: 0.02}, algorithms: *pair}
  p0.3: {scenarios: *ranges, vary: {p: 0.3}, algorithms: *pair}
  c0.1: {scenarios: *ranges, vary: {c: 0.1}, algorithms: *pair}
  c1: {scenarios: *ranges, vary: {c: 1}, algorithms: *pair}
  cap5: {scenarios: *ranges, vary: {max_length: 5}, algorithms: *pair}
  batch100: {scenarios: *ranges, vary: {batch: 100}, algorithms: *pair}

  star:
    question: Does one outstanding item mislead a shared prior?
    scenarios: [star]
    algorithms: [ts, klucb, pooled_ucb, random_ucb]
