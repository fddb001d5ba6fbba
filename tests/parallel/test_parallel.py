"""Censuses and searches, in one process, in several, and on a Dask cluster on loopback."""

import os
import pickle
import signal
import subprocess
import sys
import time
from collections import Counter
from concurrent.futures import BrokenExecutor, ThreadPoolExecutor
from contextlib import suppress
from importlib import import_module
from importlib.util import find_spec
from random import Random

import psutil
import pytest
from distributed import Client, LocalCluster

from sage_tduality import (
    DecoratedPermutations,
    Hypersimplex,
    LeDiagrams,
    Positroids,
    census,
    counterexample,
)
from sage_tduality.parallel import CellError
from sage_tduality.parallel.sending import dumps

# isort: split
from sage.misc.lazy_import import LazyImport
from sage.misc.prandom import random
from sage.misc.randstate import set_random_seed
from sage.rings.integer_ring import ZZ

from tests import oracles
from tests.examples import PARENTS


@pytest.fixture(scope="module")
def client():
    options = {"threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": "127.0.0.1:0"}
    with LocalCluster(n_workers=2, **options) as cluster, Client(cluster) as client:
        yield client


@pytest.fixture(params=["serial", "processes", "threads", "dask"])
def engine(request):
    if request.param == "dask":
        yield {"executor": request.getfixturevalue("client").get_executor()}
    elif request.param == "threads":
        with ThreadPoolExecutor(2) as pool:
            yield {"executor": pool}
    else:
        yield {"processes": 2} if request.param == "processes" else {}


def test_counts_are_exact(engine):
    expected = Counter(map(oracles.dimension, oracles.signed_lists(6)))
    for parents in PARENTS:
        assert census(parents(6), lambda x: x.dimension(), **engine) == expected
    assert census(LeDiagrams(2, 5), lambda x: x, **engine) == Counter(LeDiagrams(2, 5))
    assert census(LeDiagrams(0, 3, loopless=True), len, **engine) == Counter()
    assert census(Hypersimplex(3, 6).tiles(), lambda x: x.dimension(), **engine) == {5: 48}


def test_the_first_counterexample_is_found(engine):
    P = LeDiagrams(7)
    bad = {P[9000], P[9001], P[13000]}
    assert counterexample(P, lambda x: x not in bad, **engine) == P[9000]
    assert counterexample(P, lambda x: x.size() == 7, **engine) is None


def test_a_search_stops_early(engine):
    P = DecoratedPermutations(30)
    bad = P[5000]
    assert counterexample(P, lambda x: x != bad, **engine) == bad


def test_an_exception_is_reported_with_its_cell(engine):
    P = LeDiagrams(5)
    bad = P[200]
    with pytest.raises(CellError, match="ZeroDivisionError") as caught:
        census(P, lambda x: 1 // (x != bad), **engine)
    assert caught.value.cell == bad and repr(bad) in str(caught.value)


@pytest.mark.parametrize(
    "statistic",
    [
        lambda x: (x, random()),
        lambda x: (x, ZZ.random_element(10**30)),
        lambda x: (x, tuple(x.random_point().list()), random()),
        lambda x: (x, x.dimension() == 3 and random()),
    ],
)
def test_random_draws_do_not_depend_on_the_workers(engine, statistic):
    P = Positroids(2, 5)
    set_random_seed(1)
    expected = [census(P, statistic), census(P, statistic), random()]
    set_random_seed(1)
    assert [census(P, statistic, **engine), census(P, statistic, **engine), random()] == expected
    draws = [key[-1] for counts in expected[:2] for key in counts if key[-1] is not False]
    assert len(set(draws)) == len(draws) >= 2 * 30


def test_a_random_search_does_not_depend_on_the_workers(engine):
    def predicate(x):
        return x.dimension() != 2 or 1 // (random() > 0.2)

    found = []
    for options in {}, engine:
        set_random_seed(3)
        with pytest.raises(CellError) as caught:
            counterexample(LeDiagrams(6), predicate, **options)
        found.append(caught.value.cell)
    assert found[0] == found[1]


def test_a_function_that_always_or_never_draws_is_called_once_for_each_cell():
    for draws in False, True:
        seen = []
        census(
            LeDiagrams(5), lambda x, seen=seen, draws=draws: seen.append(x) or draws and random()
        )
        assert seen == list(LeDiagrams(5))


def test_workers_do_not_share_the_streams_of_numpy_and_pari():
    import numpy.random
    from sage.libs.pari import pari

    for draw in numpy.random.random, lambda: int(pari(10**30).random()):
        counts = census(Positroids(2, 5), lambda x, f=draw: time.sleep(0.005) or f(), processes=2)
        assert len(counts) == 131


def test_workers_do_not_share_the_stream_of_gap():
    gap = pytest.importorskip("sage.libs.gap.libgap").libgap
    gap.Random(1, 2)
    counts = census(
        Positroids(2, 5), lambda x: time.sleep(0.005) or int(gap.Random(1, ZZ(10**30))), processes=2
    )
    assert len(counts) == 131


def test_pari_survives_a_pool_of_threads():
    with ThreadPoolExecutor(2) as pool:
        assert census(LeDiagrams(1, 3), lambda D: D.size().next_prime(), pool) == {5: 7}


def test_a_function_that_names_a_lazy_import(engine):
    matroids = LazyImport("sage.matroids", "matroids_catalog")
    counts = census(
        Positroids(2, 5), lambda M: M.matroid().has_minor(matroids.Uniform(2, 4)), **engine
    )
    assert counts == {True: 11, False: 120}


@pytest.mark.filterwarnings("ignore")
def test_every_name_of_the_prompt_can_be_sent():
    prompt = import_module("sage.all" if find_spec("sage.all") else "sage.all__sagemath_modules")
    sent = 0
    for name, value in list(vars(prompt).items()):
        if not name.startswith("_"):
            try:
                target = value._get_object() if type(value) is LazyImport else value
            except (ImportError, RuntimeError):
                continue  # This Sage lacks it.
            if not isinstance(target, (int, float, str, tuple, list, dict, set, LazyImport)):
                assert pickle.loads(dumps(value)) is target, name
                sent += 1
    assert sent > 500


OWN_GP = """
from sage_tduality import LeDiagrams, census
from sage.interfaces.gp import gp

def statistic(x):
    # Input this long goes through a file.
    return int(gp.eval("0+" * 600 + str(x.dimension()))) - x.dimension()

gp.eval("kept = 7")
print(dict(census(LeDiagrams(5), statistic, processes=2)), gp.eval("kept"))
"""


def test_workers_start_their_own_gp():
    # Sage's way of closing gp can hang in a process with other threads, such as Dask's here.
    done = subprocess.run([sys.executable, "-c", OWN_GP], stdout=subprocess.PIPE, timeout=180)
    assert done.stdout.splitlines()[0] == b"{0: 326} 7"


def test_a_census_inside_a_census():
    def statistic(x):
        return census(LeDiagrams(2), lambda y: y.size(), processes=2)[2]

    assert census(LeDiagrams(2), statistic, processes=2) == {5: 5}


@pytest.mark.filterwarnings("error::UserWarning")
def test_a_worker_that_grows_is_kept():
    kept = []

    def statistic(x):
        kept.append(b"x" * 10**8)
        time.sleep(0.25)
        return os.getpid()

    assert len(census(LeDiagrams(3), statistic, processes=2)) <= 2


def children():
    return {child.pid for child in psutil.Process().children(recursive=True)}


def die_soon(delay):
    """Die at a moment of no one's choosing, which may be in the middle of sending a result."""
    signal.signal(signal.SIGALRM, signal.SIG_DFL)
    signal.setitimer(signal.ITIMER_REAL, delay)
    return True


@pytest.mark.parametrize("runs", [3, pytest.param(100, marks=pytest.mark.slow)])
@pytest.mark.parametrize("ending", ["exception", "early stop", "Ctrl-C", "death"])
def test_every_ending_is_prompt_and_leaves_no_process(ending, runs):
    P, rng, home = DecoratedPermutations(12), Random(ending), os.getpid()
    before, handler = children(), signal.getsignal(signal.SIGINT)
    expected = {"exception": CellError, "Ctrl-C": KeyboardInterrupt, "death": BrokenExecutor}
    for _ in range(runs):
        bad, delay = P[rng.randrange(3000)], rng.uniform(0.001, 0.05)

        def statistic(pi, bad=bad, delay=delay, deadline=time.monotonic() + 120):  # noqa: B008
            if time.monotonic() > deadline:
                raise SystemExit("the run did not end")
            if pi == bad:
                if ending == "exception":
                    raise ZeroDivisionError
                if ending == "Ctrl-C":
                    os.kill(home, signal.SIGINT)
                return ending != "early stop" and (ending != "death" or die_soon(delay))
            return pi.to_grassmann_necklace(), "x" * 300 + repr(pi)

        if ending == "early stop":
            assert counterexample(P, statistic, processes=4) == bad
        else:
            with pytest.raises(expected[ending]):
                census(P, statistic, processes=4)
        assert children() <= before and signal.getsignal(signal.SIGINT) is handler


def swallow_an_interrupt():
    with suppress(KeyboardInterrupt):
        signal.raise_signal(signal.SIGINT)


class Careless:
    """A result whose arrival brings Ctrl-C, in code that ignores it."""

    def __reduce__(self):
        return swallow_an_interrupt, ()


def test_ctrl_c_is_not_lost_while_a_result_is_read():
    with pytest.raises(KeyboardInterrupt):
        census(LeDiagrams(3), lambda x: Careless(), processes=2)


ORPHANS = """
import os, signal, time
from sage_tduality import LeDiagrams, census
home = os.getpid()
census(LeDiagrams(5), lambda x: (os.kill(home, signal.SIGKILL), time.sleep(600)), processes=2)
"""


def test_workers_end_when_their_parent_is_killed():
    # The pipe closes only when the last worker has gone.
    done = subprocess.run([sys.executable, "-c", ORPHANS], stdout=subprocess.PIPE, timeout=120)
    assert done.returncode == -signal.SIGKILL


def test_a_killed_worker_loses_no_count(client, tmp_path):
    P, marker = LeDiagrams(7), tmp_path / "killed"
    fatal = P[7000]

    def dimension(x):
        if x == fatal and not marker.exists():
            marker.touch()
            os.kill(os.getpid(), signal.SIGKILL)
        return x.dimension()

    counts = census(P, dimension, executor=client.get_executor())
    assert counts == Counter(map(oracles.dimension, oracles.signed_lists(7)))
    assert marker.exists()


INTERRUPTED = """
import multiprocessing, pathlib, signal, sys
# A shell's background job starts with Ctrl-C ignored.
signal.signal(signal.SIGINT, signal.default_int_handler)
from sage_tduality import LeDiagrams, census
started = pathlib.Path(sys.argv[1])
try:
    census(LeDiagrams(14), lambda x: started.touch(), processes=int(sys.argv[2]))
except KeyboardInterrupt:
    print("stopped, with", len(multiprocessing.active_children()), "workers left")
"""


@pytest.mark.parametrize("processes", ["1", "2"])
def test_ctrl_c_stops_cleanly(processes, tmp_path):
    started = tmp_path / "started"
    command = [sys.executable, "-c", INTERRUPTED, started, processes]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, start_new_session=True, **pipes) as child:
        while not started.exists() and child.poll() is None:
            time.sleep(0.1)
        time.sleep(0.5)
        os.killpg(child.pid, signal.SIGINT)
        output, errors = child.communicate()
    assert (output, errors) == ("stopped, with 0 workers left\n", "")


def test_the_progress_bar(capsys):
    census(LeDiagrams(4), str, progress=False)
    assert not capsys.readouterr().err
    census(LeDiagrams(4), str, progress=True)
    assert "100%" in capsys.readouterr().err


def test_bad_arguments():
    with pytest.raises(TypeError, match="a parent"):
        census([1, 2], str)
    with pytest.raises(ValueError, match="at least 1"):
        census(LeDiagrams(3), str, processes=0)
    with ThreadPoolExecutor(1) as pool, pytest.raises(ValueError, match="not both"):
        census(LeDiagrams(3), str, pool, processes=2)
