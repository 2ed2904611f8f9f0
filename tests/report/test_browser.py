"""The web pages in a real browser. They need Chromium and Playwright."""

import shutil
from importlib.util import find_spec
from pathlib import Path

import pytest

from yakkan.cli import main

EXAMPLES = Path(__file__).parents[2] / "examples"
CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not (CHROMIUM and find_spec("playwright")), reason="needs Chromium and Playwright"),
]


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)


@pytest.fixture
def visit(browser):
    """Open a page offline. It may ask for nothing but itself, and raise no error."""
    problems, contexts = [], []

    def open_page(file, *, scripts=True, width=1100):
        contexts.append(
            browser.new_context(
                java_script_enabled=scripts, offline=True, viewport={"width": width, "height": 800}
            )
        )
        page, address = contexts[-1].new_page(), file.absolute().as_uri()
        page.set_default_timeout(20_000)
        page.on("pageerror", lambda problem: problems.append(problem))
        page.on("console", lambda message: problems.append(message.text))
        page.on("dialog", lambda dialog: (problems.append(dialog.message), dialog.dismiss()))
        page.on("request", lambda request: request.url == address or problems.append(request.url))
        page.goto(address)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert not problems


@pytest.fixture(scope="module")
def bill(tmp_path_factory):
    file = tmp_path_factory.mktemp("pages") / "bill.html"
    assert main(["bill", str(EXAMPLES / "ennet-market-factory/case.yaml"), "-o", str(file)]) == 0
    return file


def test_a_line_opens_by_keyboard_down_to_its_half_hours(visit, bill):
    page = visit(bill)

    def open_next(words):
        for _ in range(30):
            page.keyboard.press("Tab")
            if page.evaluate(
                "document.activeElement.matches('summary') ? document.activeElement.innerText : ''"
            ).count(words):
                page.keyboard.press("Enter")
                page.wait_for_selector("summary:focus + *, tr:has(summary:focus) + .opened")
                return
        pytest.fail(f"Tab never reached {words}")

    assert page.locator(".opened:visible").count() == 0
    open_next("Market procurement charge")
    opened = page.locator(".opened:visible")
    open_next("Market-equivalent price")
    assert "(10.44 円/kWh × (1 + 10%) ÷ (1 − 4.2%)) rounded" in opened.inner_text()
    assert opened.locator("svg:visible").get_attribute("aria-label") == "Market-equivalent price"
    open_next("All 1,488 rows")
    assert opened.locator(".grid:visible tbody tr").first.inner_text().split()[:2] == ["2026-07-01", "11.99"]
    assert opened.locator(".grid:visible td").count() == 31 * 49
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


@pytest.mark.parametrize("scripts", [True, False])
def test_a_clause_leads_to_its_rule_with_or_without_scripts(visit, bill, scripts):
    page = visit(bill, scripts=scripts)
    assert page.locator("main table").first.locator("tr.total").first.is_visible()
    assert page.locator("main > figure rect").count() == page.locator("main > .frame .opener").count()
    rule = page.locator("#rule-market_cost")
    assert not rule.is_visible()
    page.get_by_role("link", name="附則2(6)").first.click()
    rule.wait_for()
    assert "“Market-equivalent price” ×" in rule.inner_text()


def test_without_scripts_a_line_still_opens_and_links_onward(visit, bill):
    page = visit(bill, scripts=False)
    page.locator("main > .frame .opener summary", has_text="Market procurement charge").click()
    page.locator(".opened:visible").get_by_role("link", name="Market-equivalent price").click()
    page.locator(":target svg").wait_for()


def test_every_link_leads_somewhere_and_a_narrow_window_does_not_scroll_sideways(visit, bill):
    page = visit(bill, width=420)
    links = page.evaluate(
        "[...document.links].map(a => !!document.getElementById(a.getAttribute('href').slice(1)))"
    )
    assert len(links) > 100
    assert all(links)
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_a_title_of_markup_runs_nothing(visit, cli, small, write):
    title = "</title><img src=x onerror=alert(1)><script>alert(2)</script>"
    write("case.yaml", small.replace("July", f'"{title}"'))
    cli("bill", "case.yaml", "-o", "bill.html")
    page = visit(Path("bill.html"))
    assert title in page.locator("header").inner_text()
    assert title in page.title()


def test_the_manual_is_searched_and_browsed(visit, cli, small):
    cli("docs", "small", "--lang", "ja")
    page = visit(Path("small.html"))
    found = page.locator("main section section:visible > h3")
    for sought in ("467.50", "４６７円５０銭", "BASIC_RATE 3(1)"):
        page.get_by_role("searchbox").fill(sought)
        assert [heading.split() for heading in found.all_inner_texts()] == [["3(1)", "単価"]]
    assert page.locator("output").inner_text() == "該当件数: 1"
    page.locator("#rule-basic_rate").get_by_role("link", name="基本料金").click()
    assert page.locator("#rule-basic_charge").is_visible()
    assert page.get_by_role("searchbox").input_value() == ""


def test_a_revision_is_underlined_side_by_side(visit, cli, small, write):
    write("new/tariff.yaml", Path("small/tariff.yaml").read_text("utf-8").replace("467円50銭", "520円"))
    cli("diff", "small", "new", "--impact", "case.yaml", "--lang", "ja", "-o", "diff.html")
    page = visit(Path("diff.html"))
    new, old = page.locator("ins"), page.locator("del")
    assert (new.inner_text(), old.inner_text()) == ("520円/kW", "467円50銭/kW")
    assert new.bounding_box()["y"] == old.bounding_box()["y"]
    assert new.bounding_box()["x"] < old.bounding_box()["x"]
    assert {side.evaluate("e => getComputedStyle(e).textDecorationLine") for side in (new, old)} == {
        "underline"
    }
    assert "+31,500" in page.locator("svg").text_content()
