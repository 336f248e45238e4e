"""A museum's own schema, a Japanese table, and ways to fill in a form without a browser."""

OWN = "{urn:example:folk}"
SCHEMA = """<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:f="urn:example:folk"
    targetNamespace="urn:example:folk">
  <xs:element name="Condition">
    <xs:annotation>
      <xs:documentation xml:lang="en">Condition
        As last inspected.</xs:documentation>
      <xs:documentation xml:lang="ja">保存状態</xs:documentation>
    </xs:annotation>
    <xs:simpleType><xs:restriction base="xs:string">
      <xs:enumeration value="良好"/><xs:enumeration value="要修理"/>
    </xs:restriction></xs:simpleType>
  </xs:element>
  <xs:element name="Weight"><xs:complexType><xs:simpleContent>
    <xs:extension base="xs:decimal">
      <xs:attribute name="unit" type="xs:string" use="required"/>
    </xs:extension>
  </xs:simpleContent></xs:complexType></xs:element>
  <xs:element name="Loan"><xs:complexType><xs:sequence>
    <xs:element name="Borrower" type="xs:string"/>
    <xs:element name="Day" type="xs:date" minOccurs="0" maxOccurs="2"/>
    <xs:element ref="f:Returned" minOccurs="0"/>
  </xs:sequence></xs:complexType></xs:element>
  <xs:element name="Returned" type="xs:boolean"/>
</xs:schema>
"""
TABLE = """資料番号,資料名,よみ,メモ,年代,寄贈者住所
民-1,石臼,いしうす,花崗岩,明治時代,長野県松本市1-2
民-2,糸車,いとぐるま,竹,大正時代,長野県松本市3-4
""".encode("cp932")
JAPANESE = 'language = "ja"\n[editions.kids]\npriorities = [1, 0]\ntheme = "kids"'


def node(tag, text="", *children, lang="en", priority=0, **attributes):
    said = {"text": text, "lang": lang, "priority": priority, "attributes": attributes}
    return {"tag": tag, "uid": tag, "children": list(children), **said}


def new_sheet(id, *nodes, kind="object", **rest):
    return {"kind": kind, "id": id, "nodes": [node("Title", "A thing"), *nodes], **rest}


def first(sheet, tag):
    return next(each for each in sheet["nodes"] if each["tag"] == tag)


def retitle(editor, id, title):
    sheet = editor("open_record", kind="object", id=id)
    first(sheet, "Title")["text"] = title
    return editor("save_record", sheet=sheet)


def delete(editor, id, kind="object"):
    revision = editor("open_record", kind=kind, id=id)["revision"]
    return editor.ask("delete_record", kind=kind, id=id, revision=revision, language="en")
