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


def ask_plot(page, plot, expression):
    """Plots are canvases, so what they hold comes from Bokeh's `view` of them."""
    return page.evaluate(f"plotViews.get('{plot}').then((view) => {expression})")


def point_count(page, plot):
    columns = "view.model.data_renderers.flatMap((each) => each.data_source.data.file ?? [])"
    return ask_plot(page, plot, f"{columns}.length")


def point_at(page, plot, x, y):
    page.locator(f"#{plot}").scroll_into_view_if_needed()
    corner = ask_plot(page, plot, "view.canvas_view.el.getBoundingClientRect()")
    across = ask_plot(page, plot, f"view.frame.x_scale.compute({x})")
    down = ask_plot(page, plot, f"view.frame.y_scale.compute({y})")
    page.mouse.move(corner["x"] + across, corner["y"] + down, steps=2)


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
    legend = "view.model.center.flatMap((each) => each.items ?? []).map((it) => it.label.value)"
    labels = ask_plot(page, "cactus", legend)
    assert labels == ["a (3)", "<i>b</i> (2)", "c (1)", "virtual best (3)"]
    assert [point_count(page, plot) for plot in ("time", "conflicts", "stages")] == [3, 2, 2]

    point_at(page, "cactus", 1.9, 1.26)
    expect(page.get_by_text("<i>b</i>: 2 files within 2.000 s each")).to_be_visible()
    point_at(page, "conflicts", 500, 4)
    expect(page.get_by_text(f"{MARKUP}: 500 against 4")).to_be_visible()
    assert page.locator("b, i").count() == 0
    page.mouse.down()
    page.mouse.up()
    expect(page.locator("#search")).to_have_value(MARKUP)

    page.select_option("#up", label="c")
    assert point_count(page, "conflicts") == 1
    page.select_option("#family", "g")
    assert point_count(page, "time") == 1
    expect(page.locator("#time > *")).to_have_count(1)


def test_a_race_without_results_opens(open_report):
    page = open_report(make_race(["a"], {"f/1.smt2": []}))
    expect(page.locator("#count")).to_have_text("0 of 0 files")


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
    assert point_count(page, "time") == 12_000
    page.click("#more")
    assert len(listed_files(page)) == 400
    page.fill("#search", "/11999.")
    assert listed_files(page) == ["f14/11999.smt2"]
