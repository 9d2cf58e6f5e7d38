"""Compare three models of users by their log-likelihood on held-out sessions.

    python tools/compare_models.py searches.csv.gz

The file has a row for each session, with lists such as a|b|c in its columns `shown` and `clicked`.
The comparison uses four-fold cross-validation. Every model gives each item five pseudo-counts at
the pooled click rate. The likelihoods are implemented here independently of the package.
"""

import sys

import numpy as np
import pandas as pd

from sbors.advice.exits.fit import PSEUDO_VIEWS, Fit
from sbors.advice.exits.tails import Offers, Tails
from sbors.events.outcomes import SELECT, SKIP

FOLDS = 4


def read(path):
    """Return the items and the clicks as [session, position]. Item 0 pads short lists."""
    log, numbers = pd.read_csv(path, dtype=str, keep_default_na=False), {}
    lists = log.shown.str.split("|")
    item = np.zeros((len(log), lists.str.len().max()), int)
    click = np.zeros(item.shape, bool)
    for k, (shown, clicked) in enumerate(zip(lists, log.clicked.str.split("|"), strict=True)):
        item[k, : len(shown)] = [numbers.setdefault(name, len(numbers) + 1) for name in shown]
        click[k, : len(shown)] = [name in clicked for name in shown]
    return item, click


def rates(item, click, rows):
    """Estimate shrunk click rates from the mask `rows`, and return them in the shape of `item`."""
    views, clicks = (np.bincount(item[x], minlength=item.max() + 1) for x in (rows, rows & click))
    return ((clicks + PSEUDO_VIEWS * clicks.sum() / views.sum()) / (views + PSEUDO_VIEWS))[item]


def log_likelihood(u, item, click):
    return np.sum(np.log(np.where(click, u, 1 - u)) * (item > 0), axis=1)


def click_rates(item, click, train):
    return log_likelihood(rates(item, click, train), item, click)


def papers_model(item, click, train):
    """Score the paper's model. It forbids a second click, so later rows get one stray rate."""
    seen = np.cumsum(click, axis=1) == click
    stray = (click[train & ~seen].sum() + 0.5) / ((train & ~seen).sum() + 1)
    return log_likelihood(np.where(seen, rates(item, click, train & seen), stray), item, click)


def with_exits(item, click, train):
    offers = Offers(item[train], np.where(click, SELECT, SKIP)[train], np.nonzero(train)[1])
    fit = Fit([Tails(offers, item.max() + 1)], users_leave=True)
    print(f"  leave {fit.leave:.3f}, resume {fit.resume:.3f}")
    looking, gone = np.ones(len(item)), np.zeros(len(item))  # P(clicks so far, and each state)
    for u, clicked in zip((fit.u[item] * (item > 0)).T, click.T, strict=True):
        here = looking * np.where(clicked, u, 1 - u)
        looking = here * np.where(clicked, fit.resume, 1 - fit.leave)
        gone = gone * ~clicked + here - looking
    return np.log(looking + gone)


def main(path):
    item, click = read(path)
    fold = np.random.default_rng(0).permutation(len(item)) % FOLDS
    scores = {model: np.zeros(len(item)) for model in (click_rates, papers_model, with_exits)}
    for k in range(FOLDS):
        for model, score in scores.items():
            score[fold == k] = model(item, click, (fold != k)[:, None] & (item > 0))[fold == k]
    print(f"log-likelihood of each of {len(item):,} sessions, with 95% intervals; higher is better")
    for model, score in scores.items():
        both = score, score - scores[with_exits]
        cells = (f"{x.mean():.3f} ± {1.96 * x.std() / np.sqrt(len(x)):.3f}" for x in both)
        print("{:14} {}; against with_exits {}".format(model.__name__, *cells))


if __name__ == "__main__":
    main(sys.argv[1]) if len(sys.argv) == 2 else sys.exit(__doc__)
