# Table 1 of Kveton, Szepesvári, Wen and Ashkan (ICML 2015). See README.md.
horizon: 100_000
seeds: 20
policies: [cascade.py]

scenarios:  # Of L items, K have the preference 0.2, and the others 0.2 less the gap.
  L16-K2-gap0.15: {catalog: catalogs/L16-K2-gap0.15.csv, max_length: 2, p: 0, c: 0}
  L16-K4-gap0.15: {catalog: catalogs/L16-K4-gap0.15.csv, max_length: 4, p: 0, c: 0}
  L16-K8-gap0.15: {catalog: catalogs/L16-K8-gap0.15.csv, max_length: 8, p: 0, c: 0}
  L32-K2-gap0.15: {catalog: catalogs/L32-K2-gap0.15.csv, max_length: 2, p: 0, c: 0}
  L32-K4-gap0.15: {catalog: catalogs/L32-K4-gap0.15.csv, max_length: 4, p: 0, c: 0}
  L32-K8-gap0.15: {catalog: catalogs/L32-K8-gap0.15.csv, max_length: 8, p: 0, c: 0}
  L16-K2-gap0.075: {catalog: catalogs/L16-K2-gap0.075.csv, max_length: 2, p: 0, c: 0}
  L16-K4-gap0.075: {catalog: catalogs/L16-K4-gap0.075.csv, max_length: 4, p: 0, c: 0}
  L16-K8-gap0.075: {catalog: catalogs/L16-K8-gap0.075.csv, max_length: 8, p: 0, c: 0}

experiments:
  published:
    question: Do the two algorithms of Kveton et al. have the regret that their paper reports?
    scenarios: &all
      [L16-K2-gap0.15, L16-K4-gap0.15, L16-K8-gap0.15, L32-K2-gap0.15, L32-K4-gap0.15,
       L32-K8-gap0.15, L16-K2-gap0.075, L16-K4-gap0.075, L16-K8-gap0.075]
    reference: CascadeKL-UCB
    algorithms:
      CascadeUCB1: {algorithm: cascade_ucb1}
      CascadeKL-UCB: {algorithm: cascade_klucb}

  race:
    question: How do our algorithms fare on these instances, at their defaults?
    scenarios: *all
    algorithms:
      ts: {}
      random_ucb: {}
      gittins: {}
      CascadeKL-UCB: {algorithm: cascade_klucb}

figures:
  scripts: [table1.py]
