import shlex
import shutil
from pathlib import Path

import pandas as pd
import pytest

from sbors import Service

CASES = Path(__file__).parent / "cases"


class Programme:
    """A store with one offer to each of four readers: r1 and r3 got the kettle, the others tea."""

    def __init__(self, command, store):
        self._command, self.store = command, store
        shutil.copytree(CASES, ".", dirs_exist_ok=True)
        self("start --revenue prices.csv --c 1 --max-length 1 --wait 0 --suppress")
        self("send list.csv --key first --output m.csv")
        self.offers = pd.read_csv("m.csv", dtype=str).offer.tolist()

    def __call__(self, line, status=0):
        action, *rest = shlex.split(line)
        found, out, err = self._command("live", action, self.store, *rest)
        assert found == status, out + err
        return out + err

    def record(self, text, flags="", status=0, name="events.csv"):
        """Record rows that are separated by semicolons. {0} to {3} stand for the offers' ids."""
        Path(name).write_text(text.format(*self.offers).replace(";", "\n") + "\n")
        return self(f"record {name} {flags}", status)

    def totals(self):
        with Service(self.store) as service:
            group = service.groups().loc["learner"]
            selects = service.estimates().selects.sum()
        views, abandons = round(group.offers * group.users), round(group.abandonment * group.users)
        return f"{views}/{selects:g}/{abandons}", round(group.revenue * group.users, 2)

    @property
    def counts(self):
        return self.totals()[0]

    @property
    def revenue(self):
        return self.totals()[1]

    def gets_mail(self, reader):
        with Service(self.store) as service:
            return bool(service.offer(f"{reader}@example.org").items)


@pytest.fixture
def live(command, tmp_path):
    return Programme(command, tmp_path / "s.db")


@pytest.fixture
def live_on_both(command, store):
    return Programme(command, store)
