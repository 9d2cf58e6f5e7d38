import argparse
import platform

from llvmlite.binding import get_host_cpu_name

from benchmarks import accuracy, library, live, mailing, one_item, paces, pipeline, service, users

QUICK = {
    "kernel": library.kernel,
    "agent": library.agent_round,
    "scaling": library.scaling,
    "solver": library.solver,
    "users": users.rounds,
    "search": users.search,
    "live": live.live,
    "service": service.service,
    "postgres": service.on_postgres,
    "mailing": mailing.mailing,
    "memory": pipeline.memory,
    "log": pipeline.long_log,
    "events": pipeline.events,
}
SLOW = {"aggregate": pipeline.aggregate, "workflow": pipeline.workflow}
SLOW |= {"exits": accuracy.exits, "advice": accuracy.advice, "variation": accuracy.variation}
SLOW |= {"paces": paces.paces, "one-item": one_item.one_item}

parser = argparse.ArgumentParser(prog="python -m benchmarks")
parser.add_argument("names", nargs="*", help=f"default: {' '.join(QUICK)}; slow: {' '.join(SLOW)}")
names = parser.parse_args().names or list(QUICK)
if unknown := set(names) - set(QUICK | SLOW):
    parser.error(f"unknown benchmark: {', '.join(unknown)}")
print(f"{get_host_cpu_name()}, Python {platform.python_version()}")
for name in names:
    benchmark = (QUICK | SLOW)[name]
    print(f"\n== {name}: {benchmark.__doc__}", flush=True)
    benchmark()
