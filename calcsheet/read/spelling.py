"""Keys and words as people spell them: in any case, with Cyrillic look-alikes, or in Russian."""

import difflib
import re
import unicodedata
from collections.abc import Iterable
from functools import cache, lru_cache

LOOK_ALIKES = str.maketrans("авсенкмортхуёі", "abcehkmoptxyei")
DASHES = str.maketrans(dict.fromkeys("‐‑‒–—―−﹣－", "-"))
GREEK = str.maketrans({"α": "alpha", "γ": "gamma", "φ": "phi", "ω": "omega", "σ": "sigma"})
QUOTES = "\"'“”„‘’«»"

# Other names of keys and of the words that they take. Case, spaces and underscores do not matter.
# The first Russian one is what the workbook to fill in uses.
OTHER_NAMES = {
    "project": "проект",
    "defaults": "по умолчанию, умолчания",
    "members": "элементы",
    "file": "файл",
    "sheet": "лист",
    "forces": "усилия, таблица усилий, РСУ",
    "element": "столбец элементов, элемент",
    "section_column": "столбец сечений",
    "units": "единицы, единицы измерения",
    "force": "сила, силы",
    "moment": "момент, моменты",
    "only": "только",
    "code": "шифр, обозначение",
    "name": "сочетание, загружение, наименование, название, имя, объект, фамилия, case, load case",
    "title": "заголовок, документ",
    "organization": "организация, organisation",
    "client": "заказчик",
    "stage": "стадия",
    "date": "дата",
    "lang": "язык, language",
    "layout": "оформление",
    "status": "статус",
    "signatures": "подписи",
    "designed": "разработал, разраб",
    "checked": "проверил, пров",
    "norm_control": "нормоконтроль, н контр",
    "chief": "гип",
    "approved": "утвердил, утв",
    "picture": "подпись, изображение",
    "logo": "логотип",
    "seal": "печать",
    "inventory": "инвентарный",
    "number": "номер",
    "replaces": "взамен",
    "first_page": "первая страница, начальная страница",
    "revisions": "изменения",
    "notice": "номер документа, № док, разрешение, извещение",
    "text": "содержание, текст, содержание изменения",
    "changed": "измененные листы, измененных",
    "replaced": "замененные листы, замененных",
    "new": "новые листы, новых",
    "cancelled": "аннулированные листы, аннулированных",
    "basis": "основание, исходные данные",
    "method_source": "источник метода, источник методики",
    "references": "источники, литература, список литературы",
    "mark": "марка, марка элемента",
    "type": "тип, тип элемента",
    "b": "ширина, width",
    "h": "высота, depth",
    "h0": "рабочая высота, effective depth, h₀",
    "h1": "высота выступа, высота подрезанной части, h₁",
    "h01": "рабочая высота выступа, h₀₁",
    "a_w": "расстояние до подвесок",
    "hangers": "подвески, хомуты у подрезки",
    "hanger_legs": "ветвей в ряду",
    "tie_bottom": "нижняя арматура",
    "stirrups_nib": "хомуты выступа",
    "bars_i": "отгибы, наклонные стержни",
    "bar_angle": "угол отгибов",
    "span": "пролёт",
    "h_end": "высота свободного конца",
    "length": "вылет",
    "a": "расстояние до нагрузки",
    "l_sup": "длина площадки",
    "h_col": "высота сечения колонны",
    "sides": "число консолей",
    "F_erection": "монтажная нагрузка",
    "l_sup_top": "длина верхней площадки",
    "l_sup_bottom": "длина нижней площадки",
    "h_b": "высота ветви",
    "h_c": "высота надкрановой части",
    "column_bars": "арматура колонны",
    "a_c": "привязка арматуры колонны",
    "x_crane": "расстояние до крановой нагрузки",
    "concrete": "бетон, класс бетона",
    "class": "класс",
    "tie": "арматура пояса, арматура, пояс, тяж, затяжка, рабочая арматура, продольная арматура",
    "area": "площадь",
    "spacing": "шаг",
    "stirrups_h": "горизонтальные хомуты, хомуты гор, хомуты горизонтальные",
    "stirrups_v": "вертикальные хомуты, хомуты верт, хомуты вертикальные",
    "stirrups_i": "наклонные хомуты, хомуты накл, хомуты наклонные",
    "stirrup_angle": "угол хомутов",
    "cover": "защитный слой",
    "overhang": "свес",
    "A_anchor": "площадь анкеров",
    "existing": "существующий, существующая конструкция",
    "corrosion": "коррозия, коррозия арматуры",
    "steel_by_ribs": "класс по профилю",
    "anchored": "анкеровка подтверждена",
    "R_m": "средняя прочность",
    "fatigue": "выносливость",
    "weld_group": "группа сварных соединений, группа сварки",
    "long_term": "доля длительной нагрузки, длительная доля",
    "a_crc_long": "раскрытие продолжительное",
    "a_crc_short": "раскрытие непродолжительное",
    "F": "вертикальная сила, сила, нагрузка",
    "F_h": "горизонтальная сила",
    "F_crane": "крановая нагрузка",
    "M": "момент",
    "e0": "эксцентриситет, e₀",
    "l0": "расстояние между ветвями, l₀",
    "offset": "смещение",
    "loads": "нагрузки, загружения, сочетания",
    "actions": "нормативные нагрузки, нагрузки по видам, воздействия",
    "elements": "номера элементов, номера КЭ, конечные элементы, КЭ",
    "section": "номер сечения, сечение КЭ, № сечения",
    "M_sign": "знак момента",
    "either": "оба знака, любой, both",
    "plus": "плюс, +",
    "minus": "минус, -",
    "since": "изменения после выпуска",
    "stock": "сортамент, в наличии",
    "diameters": "диаметры",
    "stirrup_diameters": "диаметры хомутов",
    "spacings": "шаги хомутов, шаги",
    "picked": "подобрано",
    "from_tables": "строки таблиц усилий",
    "kind": "вид нагрузки, вид, тип нагрузки",
    "combination": "сочетание, расчётное сочетание",
    "dead": "постоянная, собственный вес, вес конструкций, permanent, self-weight",
    "finishes": "полы и кровля, полы, кровля, стяжка, отделка",
    "equipment": "оборудование",
    "storage": "складируемые материалы, складская, склад",
    "live": "полезная, люди, imposed",
    "snow": "снеговая, снег",
    "wind": "ветровая, ветер",
    "temperature": "температурная, температура",
    "crane": "крановая, кран, краны",
    "reduced": "пониженная доля, доля пониженного значения",
    "reversible": "знакопеременная",
    "group": "группа, взаимоисключение",
    "duty": "режим работы, режим, группа режима",
    "cranes": "число кранов",
    "wheel": "давление колеса, нагрузка на колесо",
    "base": "база крана, база",
    "crane_width": "ширина крана",
    "bay": "шаг колонн, пролёт подкрановых балок",
    "lifted": "грузоподъёмность, вес груза",
    "trolley": "вес тележки, масса тележки, тележка",
    "suspension": "подвес груза, подвес",
    "flexible": "гибкий",
    "dynamic": "коэффициент динамичности",
    "true": "да, yes, истина, 1",
    "false": "нет, no, ложь, 0",
    "loading": "схема нагружения, нагружение",
    "joint": "узел, стык",
    "exposure": "условия эксплуатации, среда",
    "responsibility": "класс сооружения, уровень ответственности",
    "unstated": "не задано",
    "indoor": "сухое помещение",
    "humid": "влажное помещение",
    "outdoor": "на открытом воздухе",
    "soil": "в грунте",
    "KS-1": "кс-1, пониженный",
    "KS-2": "кс-2, нормальный",
    "KS-3": "кс-3, повышенный",
    "cracks": "трещины",
    "sp63_sections": "расчёт по сечениям, сечения СП 63",
    "en1992": "еврокод, eurocode",
    "aci318": "американские нормы, aci",
    "note": "примечание, примечания, комментарий, notes, remark, remarks, comment, comments",
    "count": "количество, кол-во, кол, quantity, qty",
    "detail": "подробность",
    "charts": "графики",
    "corbel": "консоль",
    "short-beam": "короткая балка, балка, beam",
    "lintel": "перемычка",
    "crossbar": "ригель, подкрановый ригель",
    "dapped-end": "подрезка, балка с подрезкой, ригель с подрезкой, half joint, half-joint",
    "point": "одна сила, сосредоточенная",
    "two-point": "две силы",
    "uniform": "равномерная, распределённая",
    "hinged": "шарнирный",
    "rigid": "жёсткий",
    "allowed": "допускаются",
    "forbidden": "не допускаются, запрещены",
    "on": "включён, вкл",
    "off": "выключен, выкл, нет, no, false",
    "shown": "справочно",
    "required": "обязательно",
    "typical": "типовой, как типовой",
    "full": "полностью, полный, полная, подробно",
    "gost": "гост",
    "iso": "исо",
    "ru": "рус, русский, russian",
    "en": "англ, английский, english",
    "both": "оба",
    "for-construction": "в производство работ",
    "preliminary": "предварительно",
    "none": "нет, no",
}


def latin(text: str) -> str:
    """Lower case, with Latin letters for their Cyrillic look-alikes and a hyphen for any dash."""
    return unicodedata.normalize("NFC", text).casefold().translate(LOOK_ALIKES).translate(DASHES)


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    return re.sub(rf"[\s_.,\-{QUOTES}]", "", latin(text).translate(GREEK))


@cache
def _spellings(names: tuple[str, ...]) -> dict[str, tuple[str, str]]:
    """Folded spelling: the name that it means, and how to show it."""
    others = {
        fold(other): (name, other)
        for name in names
        for other in OTHER_NAMES.get(name, "").split(", ")
        if other
    }
    return others | {fold(name): (name, name) for name in names}


def resolve(text: str, names: tuple[str, ...]) -> str | None:
    found = _spellings(names).get(fold(text))
    return found[0] if found else None


def in_russian(name: str) -> str:
    """The name itself if it has no Russian one."""
    others = OTHER_NAMES.get(name, "").split(", ")
    return next((other for other in others if re.match("[а-яё]", other)), name)


def nearest_names(text: str, names: Iterable[str], most: int = 3) -> list[str]:
    """However far they are."""
    folded: dict[str, list[str]] = {}
    for name in dict.fromkeys(names):
        folded.setdefault(fold(name), []).append(name)
    close = difflib.get_close_matches(fold(text[:100]), folded, most, cutoff=0)
    return [quoted(name) for key in close for name in folded[key]][:most]


def nearest(text: str, names: Iterable[str]) -> str:
    spellings = _spellings(tuple(names))
    matches = difflib.get_close_matches(fold(text[:100]), spellings, n=1, cutoff=0.5)
    return spellings[matches[0]][1] if matches else ""


def is_dash(text: str) -> bool:
    return len(text) < 4 and text.strip().translate(DASHES) == "-"


def says_none(text: str) -> bool:
    return is_dash(text) or (len(text) < 8 and resolve(text, ("none",)) is not None)


def quoted(text: str) -> str:
    """A user's text as a message repeats it."""
    return text if len(text) <= 60 else f"{text[:60]}…"
