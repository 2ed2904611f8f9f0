"""On a Dask cluster of real worker processes, which this test starts on loopback."""

import os
import shutil
import signal
import tempfile
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from distributed import Client, LocalCluster

from yakkan.portfolio import cluster
from yakkan.report.batch_files import Gathered

COUNT = 3_000


@pytest.mark.slow
def test_a_worker_is_killed_and_the_output_is_the_same(cli, small, write, monkeypatch, tmp_path):
    Path("rows").mkdir()
    rows = pa.table({"id": [*range(COUNT - 1), 5], "power": [n % 997 for n in range(COUNT)]})
    for number in range(3):
        pq.write_table(rows.slice(number * 1000, 1000), f"rows/{number}.parquet", row_group_size=100)
    write("history.csv", "id,kW\n1,2\n2000,3\n")

    def run(folder, *arguments):
        ran = cli("batch", "case.yaml", "--rows=rows", "-o", f"{folder}/bills.csv", "--ledger", *arguments)
        assert ran.code == 1, ran.err
        return {path.name: path.read_bytes() for path in Path(folder).iterdir()}

    expected, add, connect, killed = run("here"), Gathered.add, cluster.connect, []
    assert expected["bills.csv"].count(b"\n") + expected["bills.errors.csv"].count(b"\n") == COUNT + 2
    settings = {"host": "127.0.0.1", "dashboard_address": None, "local_directory": str(tmp_path / "dask")}
    scheduler = {"dashboard_address": "127.0.0.1:0", "dashboard": False}
    with (
        LocalCluster(n_workers=2, threads_per_worker=1, scheduler_kwargs=scheduler, **settings) as local,
        Client(local) as client,
    ):
        address = local.scheduler_address
        assert run("joined", "--scheduler", address, "--table=history=history.csv") == expected
        write("months.csv", "id,month,energy\n1,2023-08,2\n2000,2023-07,3\n")
        sites = "--months=2023-07..2023-08", "--table=months=months.csv"
        assert run("sites", "--scheduler", address, *sites) == run("sites-here", "--jobs=1", *sites)

        def connect_without_the_tariff(address):
            # The rules were loaded before this. No worker can read them for itself.
            shutil.rmtree("small")
            return connect(address)

        def add_and_kill(file, table):
            add(file, table)
            if file.count > 300 and not killed:
                busy = max(client.has_what().items(), key=lambda pair: len(pair[1]))[0]
                killed.append(client.run(os.getpid, workers=[busy])[busy])
                os.kill(killed[0], getattr(signal, "SIGKILL", signal.SIGTERM))

        monkeypatch.setattr(cluster, "connect", connect_without_the_tariff)
        monkeypatch.setattr(Gathered, "add", add_and_kill)
        assert run("there", "--scheduler", address) == expected
        assert killed[0] not in client.run(os.getpid, on_error="ignore").values()


def test_an_address_that_is_none(cli, small, write):
    write("rows.csv", "id\nA\n")
    ran = cli("batch", "case.yaml", "--rows=rows.csv", "-o", "out.csv", "--scheduler", "nonsense://")
    assert (ran.code, "no Dask scheduler answers" in ran.err) == (2, True)


def test_the_last_worker_dies(cli, small, write, monkeypatch, tmp_path):
    write("rows.csv", "id\nA\n")
    (temporary := tmp_path / "temporary").mkdir()
    settings = {"host": "127.0.0.1", "dashboard_address": None, "local_directory": str(tmp_path / "dask")}
    scheduler = {"dashboard_address": "127.0.0.1:0", "dashboard": False}
    with LocalCluster(
        n_workers=1, processes=False, protocol="tcp", scheduler_kwargs=scheduler, **settings
    ) as local:
        tasks = cluster._tasks

        def tasks_for_no_worker(portfolio, client):
            local.scale(0)
            local.sync(local._correct_state)
            monkeypatch.setattr(cluster, "_WAIT", 1)
            return tasks(portfolio, client)

        monkeypatch.setattr(cluster, "_tasks", tasks_for_no_worker)
        monkeypatch.setattr(cluster, "_SECONDS_BETWEEN_LOOKS", 0.1)
        monkeypatch.setattr(tempfile, "tempdir", str(temporary))
        ran = cli(
            "batch", "case.yaml", "--rows=rows.csv", "-o", "out.csv", "--scheduler", local.scheduler_address
        )
    assert (ran.code, "has had no worker" in ran.err) == (2, True), ran.err
    assert (Path("out.csv").exists(), list(temporary.glob("yakkan-*"))) == (False, [])
