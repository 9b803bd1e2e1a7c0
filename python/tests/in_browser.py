"""Opens saved pages in headless Chromium, offline. SCREENSHOTS may name a folder for what it sees."""

import io
import os
import shutil
import unittest
from itertools import combinations
from pathlib import Path

from PIL import Image, ImageChops
from selenium import webdriver
from selenium.webdriver.support.wait import WebDriverWait

import zcubes
from support import Case

TITLE = "</script><b>bold?</b> &amp; $x$" + " and so on, for more than a line" * 3
FLAGS = """--headless --window-size=800,740 --use-angle=swiftshader --enable-unsafe-swiftshader --disable-quic
    --no-first-run --disable-background-networking --disable-component-update --disable-sync --disable-dev-shm-usage"""
BOLD = 85  # how much greener than red an edge is, unless a face veils it
GRAPH = "document.querySelector('.js-plotly-plot')"


class InBrowser(Case):
    @classmethod
    def setUpClass(cls):
        options = webdriver.ChromeOptions()
        options.binary_location = shutil.which("chromium")
        options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
        for flag in FLAGS.split() + ["--no-sandbox"] * (os.geteuid() == 0):
            options.add_argument(flag)
        cls.browser = webdriver.Chrome(options, webdriver.ChromeService(shutil.which("chromedriver")))
        cls.addClassCleanup(cls.browser.quit)
        cls.browser.set_network_conditions(offline=True, latency=0, throughput=0)

    def wait(self, condition):
        return WebDriverWait(self.browser, 30, 0.1).until(lambda _: condition())

    def open(self, picture):
        picture.write_html("page.html")
        self.browser.get(Path("page.html").resolve().as_uri())
        title = self.wait(lambda: self.browser.execute_script("return document.querySelector('.gtitle')?.textContent"))
        self.assertEqual(title.replace(" ", ""), TITLE.replace(" ", ""))

    def check_text(self, labels):
        """The title and the labels are on the page, and apart."""
        script = (
            "return [...document.querySelectorAll('.gtitle, .annotation-text')].map(e => e.getBoundingClientRect())"
        )
        self.wait(lambda: len(self.browser.execute_script(script)) == 1 + labels)
        boxes, (width, height) = self.browser.execute_script(script), self.look("text").size
        for box in boxes:
            self.assertTrue(0 <= box["left"] < box["right"] <= width and 0 <= box["top"] < box["bottom"] <= height, box)
        for a, b in combinations(boxes, 2):
            sides = ("left", "right"), ("top", "bottom")
            self.assertTrue(any(max(a[start], b[start]) >= min(a[end], b[end]) for start, end in sides), (a, b))

    def hover_over_top(self, mask):
        """What the highest blue thing says."""
        _, top, _, _ = mask.getbbox()
        left, _, right, _ = mask.crop((0, top, mask.width, top + 3)).getbbox()
        mouse = webdriver.ActionChains(self.browser, duration=50)
        mouse.w3c_actions.pointer_action.move_to_location((left + right) // 2, top + 4)
        mouse.perform()
        script = "return document.querySelector('.hovertext')?.textContent"
        return self.wait(lambda: self.browser.execute_script(script))

    def look(self, name):
        image = Image.open(io.BytesIO(self.browser.get_screenshot_as_png())).convert("RGB")
        if "SCREENSHOTS" in os.environ:
            image.save(Path(os.environ["SCREENSHOTS"], f"{name}.png"))
        return image

    def blue(self, name, least=10):
        """Where the first colour is, below the title and Plotly's logo."""
        image = self.look(name)
        image.paste("white", (0, 0, image.width, 90))
        red, green, _ = image.split()
        return ImageChops.subtract(green, red).point(lambda excess: 255 * (excess > least))

    def tearDown(self):
        self.assertEqual([entry for entry in self.browser.get_log("browser") if entry["level"] == "SEVERE"], [])

    def test_solid(self):
        self.open(zcubes.draw(zcubes.classes(3), title=TITLE))
        self.wait(lambda: self.blue("solid").histogram()[255] > 10000)
        before = self.blue("solid")
        self.assertIn(self.hover_over_top(self.blue("solid", BOLD)), map(str, zcubes.classes(3)[0].vertices))

        mouse = webdriver.ActionChains(self.browser, duration=50)
        eye = f"return {GRAPH}._fullLayout.scene.camera.eye"
        start = self.browser.execute_script(eye)
        mouse.click_and_hold().move_by_offset(40, 10).move_by_offset(60, 20).release().perform()
        self.wait(lambda: self.browser.execute_script(eye) != start)
        self.wait(lambda: ImageChops.difference(before, self.blue("turned")).histogram()[255] > 3000)

    def test_far_edges_are_dim(self):
        """Seen along a diagonal, one edge runs straight up from the middle, and one down."""
        for elevation, near_is_up in (35.26, False), (-35.26, True):
            self.open(zcubes.draw(zcubes.classes(1), view=(45, elevation), title=TITLE))
            left, top, right, bottom = self.wait(lambda: self.blue("diagonal", BOLD).getbbox())
            bold, x, y = self.blue("diagonal", BOLD), (left + right) // 2, (top + bottom) // 2
            seen = [bool(bold.crop((x - 9, y + step - 9, x + 9, y + step + 9)).getbbox()) for step in (-80, 80)]
            self.assertEqual(seen, [near_is_up, not near_is_up])

    def test_labels(self):
        self.open(zcubes.draw(zcubes.classes(3) + zcubes.classes(5), labels=True, title=TITLE))
        self.check_text(16)

    def test_dot_paper(self):
        square = [(1, 0, 0), (4, 1, 0), (3, 4, 0), (0, 3, 0)]
        self.open(zcubes.draw(square, labels=True, title=TITLE))
        self.check_text(4)
        left, top, right, bottom = self.blue("paper", BOLD).getbbox()
        self.assertAlmostEqual(right - left, bottom - top, delta=3)
        self.assertEqual(self.hover_over_top(self.blue("paper", BOLD)), "(3, 4, 0)")

    def test_chart(self):
        self.open(zcubes.plot("cubes", "tetrahedra", 1000, scale="n5", title=TITLE))
        self.check_text(0)
        self.assertGreater(self.blue("chart").histogram()[255], 500)


if __name__ == "__main__":
    unittest.main()
