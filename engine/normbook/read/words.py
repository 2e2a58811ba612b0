"""Options, designations and clause ids, however they are spelt.

Engineers mix letter cases, dashes and alphabets: the steel C245 may be typed with a Cyrillic С.
An exact spelling wins; failing that, one that differs only in those ways.
"""

import itertools
import re
import unicodedata
from collections.abc import Iterable

from normbook.errors import InputError, suggest
from normbook.messages import Message, sentences
from normbook.plan.shapes import Shape

_CYRILLIC = "абвгґдеєёжзиіїйклмнопрстуфхцчшщъыьэюя"
_SOUNDS = "a,b,v,g,g,d,e,ie,e,zh,z,i,i,i,i,k,l,m,n,o,p,r,s,t,u,f,kh,ts,ch,sh,shch,,y,,e,iu,ia"
TRANSLITERATION = dict(zip(_CYRILLIC, _SOUNDS.split(","), strict=True))
_LOOK_ALIKES = dict(zip("внрсух", "bhpcyx", strict=True))
_PUNCTUATION = str.maketrans({",": ".", " ": "_", "’": "'", "ʼ": "'"} | dict.fromkeys("‐‑–—−", "-"))
_YES = ("true", "yes", "да", "так", "истина", "істина")
_NO = ("false", "no", "нет", "ні", "ложь", "хибність")
_SAME_CAPITALS = str.maketrans("АВЕІКМНОРСТУХ", "ABEIKMHOPCTYX")
_NUMERAL = re.compile(r"[-+]?([0-9]+(\.[0-9]*)?|\.[0-9]+)")
_MOST_SPELLINGS = 256


def folded(text: str) -> str:
    """In lower case, with one kind of space, dash, apostrophe and decimal mark."""
    return " ".join(unicodedata.normalize("NFKC", text).split()).casefold().translate(_PUNCTUATION)


def readings(text: str) -> list[str]:
    """The text folded, then its Latin spellings: each Cyrillic letter by its sound or its look.

    The first Latin spelling goes wholly by sound, and the last by look wherever it can.
    """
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
    found = [word for spelling, word in pairs if spelling == text]
    if not found:
        as_folded, *in_latin = readings(text)
        known = [(folded(spelling), word) for spelling, word in pairs]
        found = [word for spelling, word in known if spelling == as_folded]
        found = found or [word for spelling, word in known if spelling in in_latin]
    return list(dict.fromkeys(found))


def word_text(raw: object) -> str:
    """A word as text. YAML and spreadsheets turn the designation 14 into a number."""
    if isinstance(raw, bool):
        return str(raw).lower()
    return f"{float(raw):.15g}" if isinstance(raw, float) else str(raw).strip()


def label_key(text: str) -> str:
    """The same for labels that differ only in case, spaces, or letters that look alike."""
    return folded(text).upper().translate(_SAME_CAPITALS).replace("_", "")


def read_option(text: str, shape: Shape, is_exact: bool = True) -> str:
    """A float is not exact: it cannot tell the option 1.1 from 1.10."""
    if shape.options is None:
        return text
    spellings = [*((word, word) for word in shape.options), *shape.aliases]
    found = matching(text, spellings)
    if _NUMERAL.fullmatch(text) and not (found and is_exact):
        # YAML and spreadsheets write the designation 14 as 14.0.
        found = _equal_in_number(float(text), spellings)
    if len(found) > 1:
        raise InputError(
            Message("inputs.ambiguous_option", text=text),
            Message("inputs.write_one_of", choices=found),
        )
    if not found:
        advice = suggest(readings(text)[-1], shape.options, Message("inputs.show_lists_options"))
        if shape.is_listed:
            advice = sentences(advice, Message("inputs.give_properties"))
        raise InputError(Message("inputs.unknown_option", text=text), advice)
    return found[0]


def _equal_in_number(number: float, spellings: Iterable[tuple[str, str]]) -> list[str]:
    words = [
        word
        for spelling, word in spellings
        if _NUMERAL.fullmatch(spelling) and float(spelling) == number
    ]
    return list(dict.fromkeys(words))


def read_yes_no(text: str) -> bool:
    word = folded(text)
    if word not in _YES and word not in _NO:
        raise InputError(
            Message("inputs.not_yes_or_no", text=text), Message("inputs.write_true_or_false")
        )
    return word in _YES
