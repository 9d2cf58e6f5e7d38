from sbors import user_model
from sbors.policies import Number


@user_model(wear=Number(20_000, above=0))
def wearing_out(state, rng, u, p, wear):
    """Interest in an item is halved once it has had `wear` views."""
    for i in range(len(u)):
        u[i] /= 1 + state.views[i] / wear
