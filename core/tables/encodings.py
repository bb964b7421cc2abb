"""The text of a file that does not say how it is encoded."""

from __future__ import annotations

import codecs
import re
import unicodedata
from contextlib import suppress
from itertools import islice, pairwise

from ..errors import InputError
from ..text import tr
from .remarks import Remarks

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WESTERN = "cp1252"
# Detectors go by whole texts, and take a few Spanish names among numbers for Polish. So a Latin code page is judged by
# whether its accented letters belong to one language. The earlier page wins a tie.
_WEST = "áéíóúüñ àâçéèêëîïôùûüœ äöüßé áàâãçéêíóôõúü àèéìòù àçéèíïòóúü åäöé æøåé éëïöüè"
_CENTRAL = "ąćęłńóśźż áčďéěíňóřšťúůýž áäčďéíĺľňóôŕšťúýž áéíóöőúüű čćđšž ăâîşţ"
_LATIN = (
    (_WESTERN, _WEST),
    ("cp1250", _CENTRAL),
    ("cp1254", "çğıİöşüâ"),
    (_WESTERN, "áðéíóúýþæö"),
    ("cp1257", "ąčęėįšųūž āčēģīķļņšūž äõöüšž"),
    ("iso8859-2", _CENTRAL),
    ("cp850", _WEST),
    ("mac-roman", _WEST),
    ("cp852", _CENTRAL),
)
_OTHER_SCRIPTS = [
    "cp1251",
    "cp1253",
    "cp1256",
    "cp1255",
    "cp874",
    "koi8_r",
    "cp866",
    "gb18030",
    "cp932",
    "cp949",
    "big5",
]
_SIGNS = "°ºª€£¥§©®±²³µ·«»¿¡×½¼–—‘’“”´…•\u00a0"
_WORD = re.compile(rb"[A-Za-z]*[\x80-\xff][A-Za-z\x80-\xff]*")


def decoded(data: bytes, name: str, stated: str | None, remarks: Remarks) -> str:
    """`stated` is the encoding that the user gave, which counts where the file is not Unicode."""
    encoding = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    if encoding is None and data[:200].count(0) > len(data[:200]) / 4:
        encoding = "utf-16-le" if data[1:200:2].count(0) > data[:200:2].count(0) else "utf-16-be"
    try:
        return data.decode(encoding or "utf-8-sig").replace("\0", "")
    except UnicodeDecodeError:
        if encoding is not None:
            raise InputError(tr("'{layer}' is damaged. Save it again as CSV in UTF-8.").format(layer=name)) from None
    if stated and codecs.lookup(stated).name != "utf-8":
        try:
            return data.decode(stated)
        except UnicodeDecodeError:
            text = tr("'{layer}' is not in {encoding}, as was stated. Correct its .cpg file or the layer's encoding.")
            raise InputError(text.format(layer=name, encoding=stated)) from None
    words = list(dict.fromkeys(found[0] for found in islice(_WORD.finditer(data, _first_foreign(data)), 5000)))
    # A file that was edited twice can hold UTF-8 as well.
    legacy = [word for word in words if not _decodes(word, "utf-8")] or words
    encoding, sure = _likeliest(legacy, words)
    text = tr(
        "'{layer}' is not UTF-8, so it is read as {encoding}, which gives '{example}'. If that is wrong, save it as "
        "UTF-8, or name its encoding in a .cpg file beside it."
    ).format(
        layer=name,
        encoding=re.sub("^cp(?=125)", "Windows-", encoding),
        example=max(legacy[:20], key=len).decode(encoding, errors="replace")[:30],
    )
    (remarks.notes if sure and encoding == _WESTERN else remarks.warnings).append(text)
    if encoding != _WESTERN and (encoding not in dict(_LATIN) or len(legacy) == len(words)):
        return data.decode(encoding, errors="replace")
    page = {0xDC00 + byte: bytes([byte]).decode(encoding, errors="replace") for byte in range(128, 256)}
    return data.decode("utf-8-sig", errors="surrogateescape").translate(page)


def known_encoding(text: str) -> str | None:
    """Python's name for an encoding as a .cpg file or QGIS writes it: 1250, ANSI 1250, ISO-8859-2."""
    name = re.sub(r"^(ansi|oem|windows)?[ -]?(?=\d{3,4}$)", "cp", text.strip().lower())
    try:
        b"a".decode(name, errors="replace")
    except (LookupError, ValueError):
        return None
    return name


def _first_foreign(data: bytes) -> int:
    """The start of the line where ASCII ends."""
    try:
        data.decode("ascii")
    except UnicodeDecodeError as error:
        return data.rfind(b"\n", 0, error.start) + 1
    return 0


def _decodes(word: bytes, encoding: str) -> bool:
    try:
        word.decode(encoding)
    except UnicodeDecodeError:
        return False
    return True


def _likeliest(legacy: list[bytes], words: list[bytes]) -> tuple[str, bool]:
    """The encoding, and whether nearly every word looks right in it."""
    legacy = legacy[:500]
    misfits = [
        min(
            _misfits([word.decode(page, errors="replace") for word in legacy], letters) for letters in languages.split()
        )
        for page, languages in _LATIN
    ]
    # Names come from several languages, so the usual page needs clear evidence against it.
    misfits[0] -= len(legacy) // 8
    if (fewest := min(misfits)) <= len(legacy) / 2:
        return _LATIN[misfits.index(fewest)][0], fewest <= len(legacy) / 4
    return _other_script(b" ".join(words)) or _WESTERN, False


def _misfits(words: list[str], letters: str) -> int:
    allowed = set(letters + letters.upper())

    def fits(word: str) -> bool:
        # A sign may stand at a word's edge. Inside one, only an apostrophe, a dash or a space may.
        parts = re.split("[’´–—\u00a0]", word.strip(_SIGNS))
        foreign = [letter for part in parts for letter in part if not letter.isascii()]
        cased = all(
            not (one.islower() and two.isupper() and not (one + two).isascii()) and not _is_shouted(part)
            for part in parts
            for one, two in pairwise(part)
        )
        return cased and allowed.issuperset(foreign) and not (len(foreign) > 1 and len(foreign) == len(word))

    return sum(not fits(word) for word in words)


def _is_shouted(word: str) -> bool:
    """Capitals but for the accented letters, as a wrong code page often makes them."""
    plain = "".join(filter(str.isascii, word))
    return len(plain) > 2 and plain.isupper() and not word.replace("ß", "").isupper()


def _other_script(sample: bytes) -> str | None:
    # Chinese pages can decode any Korean, but little else decodes to nothing but Korean syllables.
    if re.fullmatch(r"[ -~]*(?:[가-힣][ -~]*){8,}", sample.decode("euc_kr", errors="replace")):
        return "cp949"
    with suppress(ImportError):
        from charset_normalizer import from_bytes

        # It wants some length to judge by.
        matches = from_bytes(b" ".join([sample] * (1 + 600 // len(sample))), cp_isolation=_OTHER_SCRIPTS, threshold=0.5)
        for match in matches:
            if not any(unicodedata.category(letter) in ("Co", "Cn") for letter in str(match)):
                return str(match.encoding)
    return None
