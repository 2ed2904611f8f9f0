"""A rule that is written out from the model means what the rule in its file does."""

import pytest

from yakkan.files import folders
from yakkan.load import tariffs
from yakkan.revise.rule_text import written_out
from yakkan.revise.splice import indented


@pytest.mark.slow
@pytest.mark.parametrize("tariff", folders.bundled())
def test_every_rule_of_a_bundled_tariff_is_written_out_with_no_change(tariff, write, cli):
    rules = tariffs.find(tariff).latest.program.tariff.rules.values()
    copies = "\n".join(indented(written_out(rule)) for rule in rules)
    write("copy/tariff.yaml", f"extends: {tariff}\nreplaces:\n{copies}\n".encode())
    changes = cli("diff", tariff, "copy", "--format", "json").json["changes"]
    # A case of a module's rule loses the module's own clause, and then cites its rule's.
    assert [change for change in changes if change["kind"] != "renumbered" or change["new"]] == []
