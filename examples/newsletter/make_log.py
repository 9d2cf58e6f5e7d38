"""Write log.csv. The data are made up: simulated readers of a newsletter that does not exist."""

import csv
import random
from pathlib import Path

TRUE_PREFERENCE = {
    "spring sale": 0.11,
    "annual plan": 0.015,
    "gift card": 0.04,
    "new arrivals": 0.16,
    "workshop": 0.03,
    "e-book": 0.09,
    "refer a friend": 0.02,
    "survey": 0.05,
}
TRUE_P = 0.02
READERS, ITEMS_IN_A_LETTER = 20_000, 4

rng = random.Random(0)
with Path("log.csv").open("w", newline="") as file:
    log = csv.writer(file)
    log.writerow(["reader", "item", "outcome"])
    for reader in range(READERS):
        for item in rng.sample(list(TRUE_PREFERENCE), ITEMS_IN_A_LETTER):
            if rng.random() < TRUE_PREFERENCE[item]:
                outcome = "select"
            else:
                outcome = "abandon" if rng.random() < TRUE_P else "skip"
            log.writerow([reader, item, outcome])
            if outcome != "skip":
                break
