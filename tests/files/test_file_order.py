from pathlib import Path

from yakkan.files.folders import natural_order


def test_articles_come_by_number_and_before_supplements():
    names = ["3.yaml", "20.yaml", "20-2.yaml", "supplement-2.yaml", "supplement-10.yaml", "table-1.yaml"]
    paths = [Path(name) for name in names]
    assert sorted([*paths[3:], paths[2], paths[1], paths[0]], key=natural_order) == paths
