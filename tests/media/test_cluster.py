"""Pictures encoded on a Dask cluster, here a local one on loopback."""

import shutil
import socket
import sys

import pytest
import pyvips

from dmsite.media import cluster, cluster_runner
from dmsite.problems import InputError
from tests.support.projects import record

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def local_cluster():
    from distributed import LocalCluster

    loopback = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0"}
    options = {"worker_dashboard_address": "127.0.0.1:0", "scheduler_kwargs": {"dashboard": False}}
    with LocalCluster(n_workers=1, threads_per_worker=2, **loopback, **options) as running:
        yield running


def test_a_cluster_builds_the_same_site(museum, local_cluster):
    museum.settings('[media]\ntiles = true\nwatermark = "Us"')
    for n in range(4):
        noise = pyvips.Image.gaussnoise(600, 50 + n, seed=n).cast("uchar")
        museum.write(f"content/media/{n}.jpg", noise.jpegsave_buffer())
    museum.write("content/media/4.jpg", noise.jpegsave_buffer()[:2000])
    museum.records(*(record(f"A{n}", description=f'<Resource src="{n}.jpg"/>') for n in range(5)))
    museum.build()
    alone = museum.published()
    shutil.rmtree(museum.project.cache)
    shutil.rmtree(museum.site)
    run = museum.build("--scheduler", local_cluster.scheduler_address)
    assert museum.published() == alone
    assert "“4.jpg”, a file of A4, is damaged" in run.err
    assert local_cluster.scheduler.n_tasks >= 10


def test_results_come_in_order_with_progress(local_cluster):
    heard = []
    with cluster_runner(
        local_cluster.scheduler_address, None, lambda *n: heard.append(n)
    ) as runner:
        assert list(runner.map(abs, list(range(0, -70, -1)), "Counting")) == list(range(70))
    assert heard[-1] == ("Counting", 70, 70)


def test_a_worker_that_cannot_see_the_project_is_reported(local_cluster, tmp_path):
    with pytest.raises(InputError, match="Share the project's folder"):
        cluster_runner(local_cluster.scheduler_address, tmp_path / "absent").__enter__()


def test_a_scheduler_that_does_not_answer_is_reported(monkeypatch):
    monkeypatch.setattr(cluster, "PATIENCE_SECONDS", 0.2)
    with socket.socket() as unheard:
        unheard.bind(("127.0.0.1", 0))
        for address in (f"tcp://127.0.0.1:{unheard.getsockname()[1]}", "nonsense://"):
            with pytest.raises(InputError, match="no scheduler answers"):
                cluster_runner(address).__enter__()


def test_the_missing_extra_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(InputError, match=r"dmsite\[cluster\]"):
        cluster_runner("unused").__enter__()
