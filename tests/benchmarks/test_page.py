"""report.html in headless Chromium, offline."""

import shutil
from random import Random

import pytest
from playwright.sync_api import expect, sync_playwright

from helpers import make_race
from nlsat_bench.reading.report import publish

pytestmark = pytest.mark.usefixtures("without_plots")

MARKUP = "g/</script><b>bold</b>&amp;.smt2"
RESULTS = {
    "f/2.smt2": [("sat", 0.5, 0), ("sat", 2, 30), ("sat", 1, 7)],
    "f/10.smt2": [("unsat", 0.1, 8), "timeout", "error"],
    MARKUP: [("unsat", 3, 500), ("unsat", 0.02, 4), "timeout"],
}


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium")
    assert chromium, "these tests need Chromium"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def open_report(browser, tmp_path):
    """Fails the test if the page raises an error or asks for anything but itself."""
    page = browser.new_page(offline=True, viewport={"width": 1400, "height": 900})
    address = (tmp_path / "report.html").as_uri()
    faults, requests = [], []
    page.on("pageerror", lambda error: faults.append(error))
    page.on("request", lambda request: requests.append(request.url))

    def open_for(race):
        publish(race, tmp_path)
        page.goto(address)
        page.wait_for_selector("body[data-state=ready]")
        return page

    yield open_for
    page.close()
    assert (faults, requests) == ([], [address])


def listed_files(page):
    return page.locator("#file-table tbody td:first-child").all_text_contents()


def points(page, plot):
    return page.locator(f"#{plot} .scatterlayer .point")


def test_the_table_sorts_and_filters(open_report):
    page = open_report(make_race(["a", "b", "c"], RESULTS))
    assert listed_files(page) == ["f/2.smt2", "f/10.smt2", MARKUP]
    by_b = page.locator("#file-table").get_by_role("button", name="b")
    by_b.click()
    assert listed_files(page) == [MARKUP, "f/2.smt2", "f/10.smt2"]
    by_b.click()
    assert listed_files(page) == ["f/10.smt2", "f/2.smt2", MARKUP]
    page.select_option("#quantity", "conflicts")
    cells = page.locator("#file-table tbody tr").nth(1).locator("td")
    assert cells.all_text_contents() == ["f/2.smt2", "f", "sat", "0", "30", "7"]
    page.select_option("#outcome", "unique")
    assert listed_files(page) == ["f/10.smt2"]
    page.select_option("#outcome", "all")
    page.fill("#search", "BOLD")
    assert listed_files(page) == [MARKUP]


def test_plots_follow_the_chosen_pair_and_name_files_as_text(open_report):
    page = open_report(make_race(["a", "<i>b</i>", "c"], RESULTS))
    legend = page.locator("#cactus .legendtext").all_text_contents()
    assert legend == ["a (3)", "<i>b</i> (2)", "c (1)", "virtual best (3)"]
    assert [points(page, plot).count() for plot in ("time", "conflicts", "stages")] == [3, 2, 2]
    assert page.locator("b, i").count() == 0

    # Plotly takes the pointer's events in a layer above the points.
    points(page, "conflicts").last.hover(force=True)
    expect(page.locator("#conflicts .hovertext")).to_have_text(f"{MARKUP}: 500 against 4")
    points(page, "conflicts").last.click(force=True)
    expect(page.locator("#search")).to_have_value(MARKUP)

    page.select_option("#up", label="c")
    expect(points(page, "conflicts")).to_have_count(1)
    page.select_option("#family", "g")
    expect(points(page, "time")).to_have_count(1)


def test_zooming_parts_points_that_share_a_marker(open_report):
    results = {f"f/{count}": [("sat", 1, count)] * 2 for count in (1000, 1020, 10**6)}
    page = open_report(make_race(["a", "b"], results))
    expect(points(page, "conflicts")).to_have_count(2)
    points(page, "conflicts").first.hover(force=True)
    expect(page.locator("#conflicts .hovertext")).to_contain_text("f/1020")
    centre = points(page, "conflicts").first.bounding_box()
    page.mouse.move(centre["x"] - 20, centre["y"] - 20)
    page.mouse.down()
    page.mouse.move(centre["x"] + 25, centre["y"] + 25, steps=3)
    page.mouse.up()
    page.wait_for_function("document.getElementById('conflicts').data[0].x.join() == '1000,1020'")
    page.locator("#conflicts .nsewdrag").dblclick(force=True, position={"x": 20, "y": 20})
    page.wait_for_function("document.getElementById('conflicts').data[0].x.includes(1e6)")


def test_every_file_of_a_large_race_can_be_reached(open_report):
    random = Random(0)
    results = {
        f"f{index % 15}/{index}.smt2": [
            ("sat", round(10 ** random.uniform(-2, 1), 3), random.randrange(1000)) for _ in "abcd"
        ]
        for index in range(12_000)
    }
    page = open_report(make_race(list("abcd"), results))
    expect(page.locator("#count")).to_have_text("12000 of 12000 files")
    assert page.locator("#cactus .legendtext").last.text_content() == "virtual best (12000)"
    page.click("#more")
    assert len(listed_files(page)) == 400
    page.fill("#search", "/11999.")
    assert listed_files(page) == ["f14/11999.smt2"]
