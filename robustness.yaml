# `make ARGS=robustness`: users who depart from the paper's model. See docs/users.md.
# Results go to results/robustness/. The six figures select their experiments by name.
seed: 0
horizon: 100_000
seeds: 50
seeds_per_job: 25

scenarios:  # 30 items and revenues uniform on [0, 1], unless said otherwise
  paper: &paper {preference: [0, 0.3], p: 0.1, c: 0.5}
  by item: &by-item {preference: [0, 0.3], abandonment: [0, 0.2], c: 0.5}
  by place: {<<: *paper, items: 12, p: 0.05}
  rising fatigue: {<<: *paper, items: 12, p: 0.05, fatigue: [1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5]}
  one bad place: {<<: *paper, items: 12, fatigue: [0.3, 0.3, 0.3, 4, 1]}
  drift: {<<: *paper, drift: 25_000}
  segments: {<<: *paper, segments: 8}
  features:  # The logistic model's intercepts for u are near −2.5.
    {<<: *paper, features: 3, preference: {distribution: lognormal, median: 0.076, sigma: 0.5}}
  exits: {preference: [0, 0.3], p: 0.02, c: 2.5, leave: 0.2, resume: 0.6}
  newsletter: &newsletter
    items: 20
    revenue: {distribution: lognormal, median: 4.5, sigma: 0.8}
    preference: {distribution: lognormal, median: 0.03, sigma: 0.8}
    p: 0.003
    c: 25
  newsletter + exits: {<<: *newsletter, leave: 0.2, resume: 0.6}
  by item + drift: {<<: *by-item, drift: 25_000}
  by item + segments: {<<: *by-item, segments: 8}
  by item + drift + exits: {<<: *by-item, drift: 25_000, leave: 0.2, resume: 0.6}
  mail: &mail  # 24 bulk sends, at the horizon of 480,000 that the experiments set
    items: 20
    revenue: {distribution: lognormal, median: 4.5, sigma: 0.8}
    preference: {distribution: lognormal, median: 0.005, sigma: 0.6}
    p: 0.001
    c: 5
    max_length: 3
    batch: 20_000
  days of 15%: {<<: *mail, level: {every: 20_000, sd: 0.15}}
  days of 30%: &days {<<: *mail, level: {every: 20_000, sd: 0.3}}
  sorted list: {<<: *mail, level: {every: 2500, factors: [1.4, 1.3, 1.2, 1.1, 1, 0.9, 0.8, 0.7]}}
  weekly cycle: {<<: *paper, level: {every: 3500, factors: [1.2, 1.25, 1.15, 1.05, 0.95, 0.7, 0.7]}}
  mail + drift: {<<: *mail, drift: 120_000}
  days + drift: {<<: *days, drift: 120_000}

experiments:
  adapt:
    question: How near does adapt come to the best fixed option, without being told which?
    scenarios:
      [paper, newsletter, by item, rising fatigue, one bad place, drift, segments, exits,
       newsletter + exits, by item + drift, by item + segments, by item + drift + exits]
    algorithms: {ts: {adapt: [false, true]}, random_ucb: {adapt: [false, true]}}

  # The fixed options that suit each scenario. These experiments also list `adapt`, so that
  # pairs.csv compares it with each fixed option. Its runs are shared with the experiment above.
  fixed-item:
    scenarios: [by item]
    algorithms:
      <<: &adapting
        ts with adapt: {algorithm: ts, adapt: true}
        random_ucb with adapt: {algorithm: random_ucb, adapt: true}
      ts: {patience: item}
      random_ucb: {patience: item}
  fixed-place:
    scenarios: [rising fatigue, one bad place]
    algorithms: {<<: *adapting, ts: {patience: place}, random_ucb: {patience: place}}
  fixed-drift:
    scenarios: [drift]
    algorithms: {<<: *adapting, ts: &fading {half_life: [1000, 3000]}, random_ucb: *fading}
  fixed-segments:
    scenarios: [segments]
    algorithms: {<<: *adapting, ts: &apart {sharing: [none, partial]}, random_ucb: *apart}
  fixed-item-drift:
    scenarios: [by item + drift, by item + drift + exits]
    algorithms:
      <<: *adapting
      ts: {<<: *fading, patience: item}
      random_ucb: {<<: *fading, patience: item}
  fixed-item-segments:
    scenarios: [by item + segments]
    algorithms:
      <<: *adapting
      ts: {<<: *apart, patience: item}
      random_ucb: {<<: *apart, patience: item}

  # Does `adapt` mistake a changing `level` for drift? A few bad runs dominate the means, so these
  # experiments use many seeds.
  level-mail:
    scenarios: [mail, days of 15%, days of 30%, sorted list]
    horizon: 480_000
    seeds: 200
    algorithms: &default {random_ucb: {adapt: [false, true]}}
  level-site: {scenarios: [weekly cycle], seeds: 200, algorithms: *default}
  half-lives:
    scenarios: [mail + drift, days + drift]
    horizon: 480_000
    algorithms:
      random_ucb: {half_life: [15_000, 30_000, 60_000]}
      random_ucb with adapt: {algorithm: random_ucb, adapt: true}
  level-drift:
    scenarios: [mail + drift, days + drift]
    horizon: 480_000
    algorithms: *default

  # What does assuming the paper's model cost? Each sweep starts from the paper's users.
  misfit-items:
    scenarios: [by item]
    vary: {abandonment: [[0.1, 0.1], [0.08, 0.12], [0.05, 0.15], [0, 0.2]]}
    algorithms: {ts: {patience: [common, item]}}
  misfit-places:
    scenarios: [by place]
    vary:
      fatigue:
        - [1]
        - [1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9, 2, 2.1]
        - [1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.25, 3.5, 3.75]
        - [1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5]
    algorithms: {ts: {patience: [common, place]}}
  misfit-drift:
    scenarios: [drift]
    vary: {variety: [0, 0.1, 0.3, 1]}
    algorithms: {ts: {half_life: [null, 1000, 10_000]}}
  misfit-segments: &segments
    scenarios: [segments]
    vary: {variety: [0, 0.1, 0.3, 1]}
    algorithms: {ts: {sharing: [all, none, partial]}}
  misfit-features:
    scenarios: [features]
    vary: {weight_sd: [0, 0.1, 0.25, 0.5]}
    algorithms: [ts, logistic_ts, logistic_ucb]
  segments-1000: {<<: *segments, horizon: 1000}  # How soon does personalisation pay off?
  segments-10000: {<<: *segments, horizon: 10_000}
  bad-place:
    scenarios: [one bad place]
    algorithms: {ts: {patience: [common, place]}}

  # What does each option cost when the paper's model is true?
  price-patience:
    scenarios: [paper]
    algorithms:
      ts: &patience {patience: [common, item, place]}
      random_ucb: *patience
  price-half-life:
    scenarios: [paper]
    algorithms:
      ts: &half-life {half_life: [null, 1000, 10_000]}
      random_ucb: *half-life
  price-sharing:
    scenarios: [segments]
    vary: {variety: 0}
    algorithms:
      ts: &sharing {sharing: [all, none, partial]}
      random_ucb: *sharing
  price-adapt:
    scenarios: [paper]
    algorithms: {ts: {adapt: [false, true]}, random_ucb: {adapt: [false, true]}}
  price-features:
    scenarios: [features]
    vary: {weight_sd: 0}
    algorithms: [ts, logistic_ts, logistic_ucb]

  forgetting:
    question: Which half-life suits which rate of change?
    seeds: 20
    scenarios: [drift]
    vary: {drift: [1000, 5000, 25_000, 50_000]}
    algorithms: {ts: {half_life: [null, 100, 300, 1000, 3000, 10_000]}}
