"""The geometry of an SVG from gnuplot: where its text, dots and lines are."""
import math
import re
from dataclasses import dataclass
from xml.etree import ElementTree

SVG = "{http://www.w3.org/2000/svg}"
NUMBER = r"-?[\d.]+"

# The advances of DejaVu Sans, the widest usual font, in units of its size. A digit's is the default.
ADVANCES = {" ": 0.318, ",": 0.318, ".": 0.318, "(": 0.391, ")": 0.391, "-": 0.361, "=": 0.838, "×": 0.838, "W": 0.989,
            "i": 0.278, "l": 0.278, "t": 0.393, "r": 0.412, "s": 0.521, "c": 0.55, "/": 0.337, "\u200b": 0}


@dataclass
class Text:
    words: str
    left: float
    right: float
    top: float
    bottom: float

    def meets(self, other):
        return (self.left < other.right and other.left < self.right
                and self.top < other.bottom and other.top < self.bottom)

    def distance(self, point):
        return math.hypot(max(self.left - point[0], point[0] - self.right, 0),
                          max(self.top - point[1], point[1] - self.bottom, 0))

    @property
    def middle(self):
        return (self.left + self.right) / 2, (self.top + self.bottom) / 2


def position(node):
    return tuple(map(float, re.search(rf"translate\(({NUMBER}), ?({NUMBER})\)", node.get("transform")).groups()))


def read_text(group):
    words = "".join(group.find(SVG + "text").itertext()).strip()
    (x, y), size = position(group), float(group.get("font-size"))
    width = size * sum(ADVANCES.get(character, 0.637) for character in words)
    before = width * {"start": 0, "middle": 0.5, "end": 1}[group.get("text-anchor")]
    words = words.replace("\u200b", "")
    if "rotate" in group.get("transform"):
        return Text(words, x - 0.8 * size, x + 0.2 * size, y - width + before, y + before)
    return Text(words, x - before, x - before + width, y - 0.8 * size, y + 0.2 * size)


def distance_to_segment(point, start, end):
    p, a, b = (complex(*xy) for xy in (point, start, end))
    return abs(p - a - (b - a) * min(max(((p - a) / (b - a)).real, 0), 1))


class Picture:
    """y runs downwards."""

    def __init__(self, path):
        root = ElementTree.parse(path).getroot()
        self.width, self.height = map(float, root.get("viewBox").split()[2:])
        groups = [group for group in root.iter(SVG + "g") if group.find(SVG + "text") is not None]
        self.millimetres = float(root.get("width").removesuffix("mm"))
        sizes = [float(group.get("font-size")) for group in groups]
        self.least_points = min(sizes, default=math.inf) * self.millimetres / self.width * 72 / 25.4
        self.texts = [text for text in map(read_text, groups) if text.words]
        self.words = [text.words for text in self.texts]
        dots = [(position(node), node.get("color").replace(" ", "")) for node in root.iter(SVG + "use")
                if node.get("color")]
        self.paper = [at for at, colour in dots if colour == "rgb(96,96,96)"]
        self.dots = [at for at, colour in dots if colour != "rgb(96,96,96)"]
        self.lines = {}  # by colour; each is a list of points
        for node in root.iter(SVG + "path"):
            for line in node.get("d").split("M")[1:]:
                points = [(float(x), float(y)) for x, y in re.findall(rf"({NUMBER}),({NUMBER})", line)]
                self.lines.setdefault(node.get("stroke", "").replace(" ", ""), []).append(points)
