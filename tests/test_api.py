import subprocess
import sys
from pathlib import Path

import yakkan

ROOT = Path(__file__).parents[1]


def test_every_public_name_is_there_and_documented():
    page = (ROOT / "docs/python.md").read_text(encoding="utf-8")
    for name in yakkan.__all__:
        assert (getattr(yakkan, name).__name__, name in page) == (name, True)


def test_the_import_itself_is_light():
    script = "import sys, yakkan; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script]).returncode == 0


def test_a_loaded_tariff_serves_many_calculations(small):
    tariff = yakkan.load_tariff(Path("small"))
    assert [yakkan.calculate(tariff, {"power": power}).value() for power in (1, 2)] == [467, 935]
