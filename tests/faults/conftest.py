"""Small made-up inputs that trip a careless reader or a careless rule: `files` as people save them, and `others`."""

import shutil
from pathlib import Path

import pytest


@pytest.fixture
def inputs(tmp_path, monkeypatch):
    """Work in a copy of one of the two folders of inputs."""

    def enter(folder):
        shutil.copytree(Path(__file__).parent / folder, tmp_path, dirs_exist_ok=True)
        monkeypatch.chdir(tmp_path)
        return tmp_path

    return enter
