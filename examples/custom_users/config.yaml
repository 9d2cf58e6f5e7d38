# In this folder: sbors run --cores 2
user_models: [wear.py]

scenarios:
  worn:
    preference: [0, 0.3]
    p: 0.1
    c: 0.5
    users: {wearing_out: {wear: 5000}}

experiments:
  forgetting:
    scenarios: [worn]
    algorithms:
      ts: {half_life: [null, 1000, 10_000]}
