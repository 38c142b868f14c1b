"""Use the building's page as an engineer would, counting each action."""

import json

from playwright.sync_api import expect

from tests.support.lab import PATIENCE, type_into


class Canvas:
    """An action is a click, a drag, a choice from a list, or a value typed and entered."""

    def __init__(self, page):
        expect.set_options(timeout=PATIENCE)
        self.page, self.actions = page, 0
        self.editor = page.locator(".calcs-editor")
        self.svg = self.editor.locator("svg")
        self.svg.wait_for()

    def settle(self):
        expect(self.editor).not_to_contain_class("busy")

    def press(self, name):
        self.page.get_by_role("button", name=name, exact=True).first.click()
        self.actions += 1

    def enter(self, key, text):
        box = self.page.locator(f".calcs-at-{key.replace('.', '-')} :is(input, select)").first
        is_a_list = box.evaluate("box => box.tagName") == "SELECT"
        box.select_option(label=text) if is_a_list else type_into(box, text)
        self.actions += 1

    def pixels(self, x, y):
        self.svg.evaluate("svg => svg.closest('.canvas').scrollIntoView({block: 'center'})")
        view, box = json.loads(self.svg.get_attribute("data-view")), self.svg.bounding_box()
        (x_0, y_0), (wide, high), scale = view["centre"], view["size"], view["scale"]
        return box["x"] + wide / 2 + (x - x_0) * scale, box["y"] + high / 2 - (y - y_0) * scale

    def click(self, x, y):
        self.page.mouse.click(*self.pixels(x, y))
        self.actions += 1

    def hold(self, start, end):
        start, end = self.pixels(*start), self.pixels(*end)
        self.page.mouse.move(*start)
        self.page.mouse.down()
        self.page.mouse.move(*end, steps=4)

    def drag(self, start, end):
        self.hold(start, end)
        self.page.mouse.up()
        self.actions += 1

    def type(self, text):
        self.page.keyboard.type(text)
        self.page.keyboard.press("Enter")
        self.actions += 1
