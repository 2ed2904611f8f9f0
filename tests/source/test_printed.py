import pytest
from hypothesis import given
from hypothesis import strategies as st

from yakkan.diagnostics import Snippet, SourceFile
from yakkan.model.numbering import NumberingLevel
from yakkan.source import markup
from yakkan.source.printed import figures_in, meanings_of, number
from yakkan.syntax.parser import parse


def printed(text):
    text = markup.plain(markup.readable(text))
    return list(figures_in(text, 0, len(text)))


def agree(text, spelling):
    meanings = meanings_of(parse(Snippet(spelling, SourceFile("", spelling), 0)).tree)
    return any(figure.meanings & meanings for figure in printed(text))


@pytest.mark.parametrize(
    ("text", "spelling"),
    [
        ("467円50銭", "467円50銭/kW"),
        ("４６７．５０円", "467円50銭/kW"),
        ("単価\t467.50", "467円50銭/kW"),
        ("467円\n50銭", "467.5円"),
        ("四百六十七円五十銭", "467円50銭"),
        ("22 錢 0 厘", "22銭/kWh"),
        ("16銭7厘4毛", "0.1674円/kWh"),
        ("22万円", "220,000円"),
        ("1万5,000円", "15,000円"),
        ("1,500千円", "150万円"),
        ("十二分の一・五を", "1.5"),
        ("十二分の一・五を", "12"),
        ("十二分の一・五を", "12.5%"),
        ("100 分の 3", "3%"),
        ("〇・五を乗じ", "0.5"),
        ("85パーセント", "85%"),
        ("2割", "20%"),
        ("半額", "2"),
        ("20キロ ワット時", "20 kWh"),
        ("6,000ボルト", "6 kV"),
        ("平成 31 年 4 月 1 日", "2019-04-01"),
        ("令和元年五月一日", "2019-05-01"),
        ("2月末日", "2月29日"),
        ("2023年7月分", "2023-07"),
        ("午後10時", "22:00"),
        ("9月26日午後12時", "2018-09-26 24:00"),
        ("翌々月の第5営業日", "2 months"),
        ("翌々月の第5営業日", "5"),
        (r"$$\text{料金} \times \frac{1.732}{1{,}000}$$", "1,000"),
    ],
)
def test_a_figure_is_found_in_any_spelling(text, spelling):
    assert agree(text, spelling)


@pytest.mark.parametrize(
    ("text", "spelling"),
    [
        ("467円50銭", "467円"),
        ("467円50銭", "50銭"),
        ("1,467円", "467円"),
        ("467円\t50銭", "467円50銭"),
        ("50キロボルトアンペア", "50 kW"),
        ("50キロワット時", "50 kW"),
        ("12回", "12 kW"),
        ("第3条の(3)と別表3", "3"),
        ("統一の三相", "3"),
        ("平成30年4月1日", "2019-04-01"),
        ("4時間", "04:00"),
        ("十元月1日", "10月1日"),
        ("3厘", "0.003"),
    ],
)
def test_another_figure_is_not(text, spelling):
    assert not agree(text, spelling)


def test_the_unit_of_a_rounding_is_no_rate():
    assert [figure.is_rate for figure in printed("100円単位とし、10円の位で。手数料は100円。")] == [
        False,
        False,
        True,
    ]


@given(st.integers(1, 299))
def test_kanji_numbers_read_back(count):
    assert number(NumberingLevel.starting_with("一").printed[count - 1]) == count


@given(st.text("0123456789,.・ 円銭万千十一〇分の年月日末元時:/%第(", max_size=30))
def test_no_text_breaks_the_reader(text):
    assert all(figure.start < figure.end for figure in printed(text))
