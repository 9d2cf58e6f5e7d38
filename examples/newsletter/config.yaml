horizon: 100_000  # readers
seeds: 20

scenarios:
  newsletter:
    catalog: catalog.csv
    p: 0.02  # as `sbors estimate` prints it, rounded
    c: 20  # what a lost subscriber is worth
    max_length: 4  # items in a letter
    batch: 1000  # readers who get a letter before any answer is counted

experiments:
  comparison:
    scenarios: [newsletter]
    algorithms: [random_ucb, ts, klucb, ucbv, sbors, greedy]
