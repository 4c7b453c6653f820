from calcsheet.language import Language, language


def test_tables_keep_the_released_words():
    words = language("en").as_released()
    assert words["verdict.ensured"] == "Strength is ensured"
    assert words["verdict.not_ensured"] == "Strength is not ensured"
    assert words["check.min_steel.name"] == "Least tie steel"


def test_an_offices_own_words_win_over_the_released_ones():
    office = Language("en", {**language("en").entries, "verdict.ensured": "OK"}).as_released()
    assert office["verdict.ensured"] == "OK"
    assert office["verdict.not_ensured"] == "Strength is not ensured"


def test_a_language_that_an_office_adds_falls_back_to_the_released_english():
    german = Language("de", {"verdict.ensured": "Erfüllt"}).as_released()
    assert german["verdict.ensured"] == "Erfüllt"
    assert german["check.stirrups.name"] == "Least stirrups"
