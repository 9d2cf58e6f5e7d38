import multiprocessing
import os

from sbors.util.progress import ProgressBar


def test_a_fork_that_dies_with_the_lock_blocks_nobody():
    def dies_with_the_lock():
        ProgressBar.get_lock().acquire()
        os._exit(0)

    ProgressBar().close()
    forks = multiprocessing.get_context("fork")
    for target in dies_with_the_lock, lambda: ProgressBar().close():
        (process := forks.Process(target=target, daemon=True)).start()
        process.join(60)
        assert process.exitcode == 0
