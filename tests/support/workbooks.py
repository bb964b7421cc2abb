"""Writing .xlsx files as a spreadsheet does: dates and times are numbers that have a format."""

import zipfile
from xml.sax.saxutils import escape, quoteattr

_MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
_RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_KIND = "application/vnd.openxmlformats-officedocument.spreadsheetml"


def xlsx(path, from_1904=False, merged=(), **sheets):
    """A cell is None, text, a number, a flag, or a number and its format: a code, or the number of a built-in one."""
    formats = [0]

    def cell(value, place):
        if isinstance(value, str):
            return f'<c r="{place}" t="inlineStr"><is><t>{escape(value)}</t></is></c>'
        if isinstance(value, bool):
            return f'<c r="{place}" t="b"><v>{value:d}</v></c>'
        number, shown = value if isinstance(value, tuple) else (value, 0)
        if shown not in formats:
            formats.append(shown)
        return f'<c r="{place}" s="{formats.index(shown)}"><v>{number!r}</v></c>'

    def sheet(rows):
        lines = (
            f'<row r="{r}">{"".join(cell(v, f"{chr(65 + k)}{r}") for k, v in enumerate(row) if v is not None)}</row>'
            for r, row in enumerate(rows, 1)
        )
        spans = "".join(f'<mergeCell ref="{span}"/>' for span in merged)
        spans = spans and f"<mergeCells>{spans}</mergeCells>"
        return f"<worksheet {_MAIN}><sheetData>{''.join(lines)}</sheetData>{spans}</worksheet>"

    def relations(targets):
        links = (
            f'<Relationship Id="r{k}" Type="{_RELATION}/{kind}" Target="{target}"/>'
            for k, (kind, target) in enumerate(targets, 1)
        )
        space = "http://schemas.openxmlformats.org/package/2006/relationships"
        return f'<Relationships xmlns="{space}">{"".join(links)}</Relationships>'

    files = [f"worksheets/sheet{k}.xml" for k in range(1, len(sheets) + 1)]
    parts = {f"xl/{file}": sheet(rows) for file, rows in zip(files, sheets.values(), strict=True)}
    ids = [164 + k if isinstance(shown, str) else shown for k, shown in enumerate(formats)]
    codes = [f'<numFmt numFmtId="{k}" formatCode={quoteattr(c)}/>' for k, c in zip(ids, formats, strict=True) if k != c]
    styles = [f'<xf numFmtId="{k}"/>' for k in ids]
    tabs = [f'<sheet name="{name}" sheetId="{k}" r:id="r{k}"/>' for k, name in enumerate(sheets, 1)]
    kinds = {"workbook.xml": "sheet.main", "styles.xml": "styles", **dict.fromkeys(files, "worksheet")}
    overrides = [f'<Override PartName="/xl/{file}" ContentType="{_KIND}.{kind}+xml"/>' for file, kind in kinds.items()]
    parts |= {
        "xl/styles.xml": f"<styleSheet {_MAIN}><numFmts>{''.join(codes)}</numFmts>"
        f"<cellXfs>{''.join(styles)}</cellXfs></styleSheet>",
        "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_RELATION}"><workbookPr date1904="{from_1904:d}"/>'
        f"<sheets>{''.join(tabs)}</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": relations([*(("worksheet", file) for file in files), ("styles", "styles.xml")]),
        "_rels/.rels": relations([("officeDocument", "xl/workbook.xml")]),
        "[Content_Types].xml": '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">'
        f"{''.join(overrides)}</Types>",
    }
    with zipfile.ZipFile(path, "w") as book:
        for name, part in parts.items():
            book.writestr(name, f'<?xml version="1.0" encoding="UTF-8"?>{part}')
    return str(path)
