"""Which processes do the work, how many there are, and when one is replaced."""

import ctypes
import io
import os
import pickle
import signal
import sys
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from importlib import import_module
from itertools import islice
from multiprocessing import get_context

import pytest

from sage_tduality import LeDiagrams, census
from sage_tduality.parallel import CellError, _in_order, cluster, pool, sending
from sage_tduality.progress import progress_bar

# isort: split
from sage.misc.cachefunc import cached_function
from sage.misc.randstate import set_random_seed

P = LeDiagrams(4)


def process(x):
    return os.getpid()


@cached_function
def square(n):
    return n * n


@pytest.mark.parametrize("processes", [2, 3])
def test_as_many_workers_are_forked_as_were_asked_for(processes):
    workers = census(P, process, processes=processes)
    assert len(workers) == processes and os.getpid() not in workers


def test_threads_and_a_census_inside_a_worker_start_no_process():
    with ThreadPoolExecutor(2) as threads:
        assert set(census(P, process, threads)) == {os.getpid()}

    def stays(x):
        return set(census(P, process, processes=2)) == {os.getpid()}

    assert census(LeDiagrams(1), stays, processes=2) == {True: 2}


def test_a_threads_process_is_kept_until_it_dies(monkeypatch):
    monkeypatch.setattr(cluster, "_thread", cluster.threading.local())
    first, helper = cluster._pipe_to_process(), cluster._thread.process
    # A module of Python's own is no code of the user's.
    monkeypatch.delitem(sys.modules, "colorsys", raising=False)
    import_module("colorsys")
    assert cluster._pipe_to_process() is first
    helper.kill(), helper.wait()
    assert cluster._pipe_to_process() is not first
    cluster._thread.process.kill(), cluster._thread.process.wait()


def test_a_worker_of_the_users_pool_leaves_its_parent_once_and_may_outlive_a_thread(monkeypatch):
    calls = []
    monkeypatch.setattr(cluster, "leave_the_parent", lambda end_with_it: calls.append(end_with_it))
    monkeypatch.setattr(cluster, "calls", calls, raising=False)
    with ProcessPoolExecutor(1, get_context("fork")) as workers:
        assert census(P, lambda x: tuple(cluster.calls), workers) == {(False,): 65}


@pytest.mark.parametrize("platform", ["linux", "darwin"])
@pytest.mark.parametrize("end_with_it", [True, False])
@pytest.mark.skipif(sys.platform != "linux", reason="only Linux has this signal")
def test_only_on_linux_is_the_kernel_asked_to_end_a_worker(platform, end_with_it):
    with ProcessPoolExecutor(1, get_context("fork")) as workers:
        number = workers.submit(signal_at_the_parents_death, platform, end_with_it).result()
    assert number == (signal.SIGKILL if end_with_it and platform == "linux" else 0)


def signal_at_the_parents_death(platform, end_with_it):
    sys.platform, number, get_the_signal = platform, ctypes.c_int(), 2
    pool.leave_the_parent(end_with_it)
    ctypes.CDLL(None).prctl(get_the_signal, ctypes.byref(number))
    return number.value


def test_a_cached_function_of_a_module_is_sent_by_its_name():
    assert pickle.loads(sending.pack(square)[0])[0] is square


@pytest.mark.parametrize("descriptor", [-1, 0])
def test_only_a_stream_with_no_file_behind_it_is_recorded(descriptor):
    class Stream(io.TextIOWrapper):
        def fileno(self):
            return descriptor

    outlet = sending._outlet(Stream(io.BytesIO()), is_forked=True)
    assert isinstance(outlet, io.StringIO) == (descriptor == -1)


def test_one_more_range_is_in_flight_after_each_reply():
    submitted, in_flight = [], []

    def reply():
        in_flight.append(len(submitted) - len(in_flight))
        return [None], 1.0, ["", ""]

    outcomes = _in_order(range(1000), 1, lambda span: submitted.append(span) or reply, 2)
    assert len(list(islice(outcomes, 4))) == 4 and in_flight == [2, 3, 4, 5]


def test_pari_is_never_seeded_with_zero_which_it_refuses(monkeypatch):
    monkeypatch.setattr(pool, "randbits", lambda bits: 0)
    assert census(P, lambda x: x.size().next_prime(), processes=2) == {5: 65}


def test_a_function_that_seeds_sage_again_makes_its_block_start_over():
    def statistic(x):
        set_random_seed(0)
        return 1 // (x != last)

    large = LeDiagrams(5)
    last = large[4]
    with pytest.raises(CellError) as caught:
        census(large, statistic)
    # A block of this parent has three cells.
    assert (caught.value.position, caught.value.counts) == (3, {1: 3})


@pytest.mark.parametrize("total, shown", [(2**64 - 1, 2**64 - 1), (2**64, None), (None, None)])
def test_a_bar_leaves_out_a_total_that_it_could_never_reach(total, shown):
    assert progress_bar(total, "cells", wanted=False).total == shown
