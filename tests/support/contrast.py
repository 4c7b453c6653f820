"""The contrast of a page's texts, by the formula of WCAG 2.2."""

LEAST = 4.5  # level AA; large text is held to it too

# Each visible text with its colour, and the background and opacity of each element from it up to the root.
# A cell that is half out of sight (`cut`) hides its text on purpose.
TEXTS = """() => [...document.querySelectorAll("body *")].flatMap((node) => {
  if (!node.checkVisibility({ visibilityProperty: true }) || node.closest(":disabled, .cut")) return [];
  const layers = [];
  for (let each = node; each; each = each.matches("dialog") ? null : each.parentElement) {
    const { backgroundColor, opacity } = getComputedStyle(each);
    layers.push([backgroundColor, Number(opacity)]);
  }
  const own = [...node.childNodes].filter((child) => child instanceof Text).map((child) => child.data);
  const typed = node.matches("input:not([type=checkbox], [type=radio]), textarea, select") ? node.value : "";
  const style = getComputedStyle(node);
  return [
    [own.join("").trim() || typed, node instanceof SVGElement ? style.fill : style.color, layers],
    [typed ? "" : node.placeholder, getComputedStyle(node, "::placeholder").color, layers],
  ].filter(([text]) => text);
})"""


def premultiplied(colour):
    red, green, blue, alpha = [*map(float, colour.partition("(")[2].rstrip(")").split(",")), 1][:4]
    return [red / 255 * alpha, green / 255 * alpha, blue / 255 * alpha, alpha]


def over(top, bottom):
    return [upper + lower * (1 - top[3]) for upper, lower in zip(top, bottom, strict=True)]


def luminance(colour, layers):
    seen = premultiplied(colour)
    for background, opacity in layers:
        seen = [part * opacity for part in over(seen, premultiplied(background))]
    red, green, blue, _ = (
        part / 12.92 if part <= 0.04045 else ((part + 0.055) / 1.055) ** 2.4 for part in over(seen, [1] * 4)
    )
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue


def faint_texts(page):
    """Each text that has too little contrast, with its ratio."""
    texts, faint = page.evaluate(TEXTS), []
    assert len(texts) > 10
    for text, colour, layers in texts:
        dark, light = sorted((luminance(colour, layers), luminance("rgba(0, 0, 0, 0)", layers)))
        if (ratio := (light + 0.05) / (dark + 0.05)) < LEAST:
            faint.append((text[:40], round(ratio, 2)))
    return faint
