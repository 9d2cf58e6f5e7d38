# yaml-language-server: $schema=workflow/schemas/config.schema.json
# The paper's experiments. docs/config.md describes every key.
seed: 0  # the root seed, from which all random numbers derive
horizon: 100_000  # the number of users in a run
seeds: 10  # runs of each cell; every seed draws its own instance

scenarios:  # As in Section 7 of the paper, preferences are uniform up to the number in the name.
  u0.1: {items: 30, preference: [0, 0.1], revenue: [0, 1], p: 0.1, c: 0.5}
  u0.2: {items: 30, preference: [0, 0.2], revenue: [0, 1], p: 0.1, c: 0.5}
  u0.3: {items: 30, preference: [0, 0.3], revenue: [0, 1], p: 0.1, c: 0.5}
  u0.5: {items: 30, preference: [0, 0.5], revenue: [0, 1], p: 0.1, c: 0.5}
  u1.0: {items: 30, preference: [0, 1.0], revenue: [0, 1], p: 0.1, c: 0.5}

  # Every item is worth offering, so the optimal sequence is as long as the catalogue.
  all offered: {preference: [0.02, 0.1], revenue: [0.5, 1], p: 0.01, c: 0.5}
  # One good item, and nine that are clearly not worth a view.
  clear gaps:
    items: 10
    preference: {distribution: uniform, low: 0.005, high: 0.02, star: 0.4}
    revenue: [0.5, 1]
    fixed: true
    p: 0.1
    c: 0.5

experiments:
  grid:  # 1,500 runs, including all the runs of the paper's Figures 1 to 3
    question: How do the paper's algorithms compare, over all the settings of SBORS?
    scenarios: [u0.1, u0.2, u0.3, u0.5, u1.0]
    algorithms:
      ts: {}
      ucb: {}
      ucbv: {}
      sbors: {R: [1, 10, 100], alpha: [0.1, 1, 10], beta: [0.2, 2, 20]}  # all combinations

  long:  # used by the notebook on regret growth
    question: How does regret grow beyond the paper's horizon?
    horizon: 1e6
    scenarios: [u0.1, u0.5]
    algorithms: [ts, sbors]

  gaps:  # used by the notebook's comparison with the lower bound on regret
    question: Is regret logarithmic where the poor items are clearly poor?
    horizon: 1e6
    seeds: 5
    scenarios: [clear gaps]
    algorithms: [ts]

  beyond:  # The runs of ts are shared with the experiment `grid`.
    question: How do algorithms and a setting that the paper lacks compare with ts?
    scenarios: [u0.1, u0.2, u0.3, u0.5, u1.0]
    algorithms: {ts: {}, greedy: {}, klucb: {}, random_ucb: {}, sbors: {alpha: 0.3, beta: 0}}

  correlation:
    question: Do the correlated draws of SBORS lower its regret?
    scenarios: [u0.1]
    algorithms:
      sbors: {R: [1, 10]}
      sbors_independent: {R: [1, 10]}

  variance:
    question: Does it matter which of the two readings of UCB-V is used?
    scenarios: [u1.0]
    algorithms:
      ts: {}
      ucbv: {variance: [item, index]}

  optimism:
    question: Does the share of optimistic rounds fall as the optimal sequence grows?
    measure: optimism
    horizon: 5000
    scenarios: [all offered]
    vary: {items: [2, 8, 32]}
    algorithms: [ts, sbors]

figures:  # Changing these keys redraws the figures, without simulating again.
  formats: [pdf]  # svg is also available; PNGs are always written
  # panel_width: 5.7 cm  # the width in the paper
  # names: {ts: TS, sbors: SBORS, ucb: UCB, ucbv: UCB-V}
