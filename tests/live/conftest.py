import random
import types

import pytest

from sbors.live.service import opening


@pytest.fixture(autouse=True)
def seeded_salts(monkeypatch):
    """Seed the salts of new stores, so that a test's users fall into the same groups each time."""
    rng = random.Random(0)
    seeded = types.SimpleNamespace(token_hex=lambda size: rng.randbytes(size).hex())
    monkeypatch.setattr(opening, "secrets", seeded)
