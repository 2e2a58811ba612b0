import re

from markupsafe import Markup

from normbook.messages import Message
from normbook.present.documents.templating import say
from normbook.present.words import entries_of
from support import ROOT

TEMPLATES = ROOT / "engine" / "normbook" / "present" / "documents" / "templates"


def test_a_template_escapes_what_it_puts_into_a_message():
    said = say("report_book.note_if", condition="a < b\x1b", text=Markup("<b>mind</b>"))
    assert said == "Note, if a &lt; b\\x1b: <b>mind</b>"
    nested = say("report_book.note", text=Message("show.clause", clause="<i>"))
    assert nested == "Note: clause &lt;i&gt;"


def test_every_message_of_a_template_has_words_that_are_not_markup():
    texts = [path.read_text("utf-8") for path in TEMPLATES.rglob("*.*")]
    ids = re.findall(r'"((?:show|report)\w*)\.(?!css")(\w+)"', "".join(texts))
    assert len(ids) > 70
    assert [name for topic, name in ids if re.search('[<&"]', entries_of(topic)[name])] == []
