import pytest

from normbook.errors import InputError
from normbook.read.text import decode, unmarked_encoding

WINDOWS_1251 = ["Ні", "НІ", "Ні Ві", "Ті Ці Сі", "дії", "Её Ні", "Н·m", "Ні Ні Ні Так", "Рік", "м"]
UTF_8 = [
    *"αβγδεζηθικλμνξοπρστυφχψωΔΣΩϕϑϵ°²³¹⁴⁻±·×µ½Ø⌀№‰−≤’вгикп",
    *(
        "20 °C",
        "m² m³",
        "γ β",
        "λ\u0305",
        "2\u00a0500",
        "Ні",
        "Kraków",
        "kůň",
        "ͳ σ",
        "中文",
        "שלום",
    ),
]


@pytest.mark.parametrize(
    ("encoding", "texts"), [("cp1251", WINDOWS_1251), ("utf-8", UTF_8)], ids=["cp1251", "utf-8"]
)
def test_text_comes_back_as_it_was_typed(encoding, texts):
    assert [decode(f"a: {text}".encode(encoding), "f")[3:] for text in texts] == texts


def test_where_the_blocks_end_makes_no_difference():
    def judged(content, cut):
        return unmarked_encoding(lambda: [content[:cut], content[cut:]], "f")

    for cut in range(12):
        assert judged("Ні;Ні;Ні;Так".encode("cp1251"), cut) == "cp1251"
        assert judged("γ;см⁴;°C".encode(), cut) == "utf-8"
        with pytest.raises(InputError, match="stray byte"):
            judged("γ\nм⁴\n".encode() + b"\xeb", cut)
