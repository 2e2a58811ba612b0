"""Options, designations and clause ids, however they are spelt."""

import itertools
import re
import unicodedata
from collections.abc import Iterable

from normbook.errors import InputError, quoted, suggest
from normbook.messages import sentences
from normbook.plan.shapes import Shape

TRANSLITERATION = dict(
    zip(
        "абвгґдеєёжзиіїйклмнопрстуфхцчшщъыьэюя",
        "a,b,v,g,g,d,e,ie,e,zh,z,i,i,i,i,k,l,m,n,o,p,r,s,t,u,f,kh,ts,ch,sh,shch,,y,,e,iu,ia".split(
            ","
        ),
        strict=True,
    )
)
_LOOK_ALIKES = dict(zip("внрсух", "bhpcyx", strict=True))
_PUNCTUATION = str.maketrans({",": ".", " ": "_", "’": "'", "ʼ": "'"} | dict.fromkeys("‐‑–—−", "-"))
_YES_NO = dict.fromkeys(("true", "yes", "да", "так", "истина", "істина"), True) | dict.fromkeys(
    ("false", "no", "нет", "ні", "ложь", "хибність"), False
)
_SAME_CAPITALS = str.maketrans("АВЕІКМНОРСТУХ", "ABEIKMHOPCTYX")
_NUMERAL = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)")
_MOST_SPELLINGS = 256


def folded(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text).split()).casefold().translate(_PUNCTUATION)


def readings(text: str) -> list[str]:
    """The Latin spellings of a text: each Cyrillic letter by its sound or by its look."""
    plain = folded(text)
    letters = [
        dict.fromkeys([TRANSLITERATION.get(char, char), *_LOOK_ALIKES.get(char, "")])
        for char in plain
    ]
    spellings = itertools.islice(itertools.product(*letters), _MOST_SPELLINGS)
    return [plain, *("".join(spelling) for spelling in spellings)]


def matching(text: str, spellings: Iterable[tuple[str, str]]) -> list[str]:
    """The words that the text can mean, given (spelling, word) pairs. The closest kind wins."""
    pairs = list(spellings)
    exact = [word for spelling, word in pairs if spelling == text]
    if not exact:
        wanted = readings(text)
        known = [(folded(spelling), word) for spelling, word in pairs]
        exact = [word for spelling, word in known if spelling == wanted[0]]
        exact = exact or [word for spelling, word in known if spelling in wanted]
    return list(dict.fromkeys(exact))


def word_text(raw: object) -> str:
    """A word as text. YAML and spreadsheets turn the designation 14 into a number."""
    if isinstance(raw, bool):
        return str(raw).lower()
    return f"{float(raw):.15g}" if isinstance(raw, float) else str(raw).strip()


def label_key(text: str) -> str:
    """The same for labels that differ only in case, spaces, or letters that look alike."""
    return "".join(folded(text).upper().translate(_SAME_CAPITALS).split("_"))


def read_option(text: str, shape: Shape, is_exact: bool = True) -> str:
    """A float is not exact: it cannot tell the option 1.1 from 1.10."""
    if shape.options is None:
        return text
    spellings = [*((word, word) for word in shape.options), *shape.aliases]
    found = matching(text, spellings)
    if _NUMERAL.fullmatch(text) and not (found and is_exact):
        # YAML and spreadsheets write the designation 14 as 14.0.
        numerals = ((s, word) for s, word in spellings if _NUMERAL.fullmatch(s))
        found = list(dict.fromkeys(word for s, word in numerals if float(s) == float(text)))
    if len(found) > 1:
        raise InputError(f"{quoted(text)} is ambiguous", f"Write {' or '.join(found)}.")
    if not found:
        advice = suggest(readings(text)[-1], shape.options, "`normbook show` lists the options.")
        if shape.is_listed:
            advice = sentences(
                advice, "If it is not listed, leave it out and give its properties instead."
            )
        raise InputError(f"{quoted(text)} is not one of its options", advice)
    return found[0]


def read_yes_no(text: str) -> bool:
    if folded(text) not in _YES_NO:
        raise InputError(f"{quoted(text)} is not true or false", "Write true or false.")
    return _YES_NO[folded(text)]
