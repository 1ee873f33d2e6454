"""Building XML as a tree, so that no text is ever taken for markup."""

from xml.etree.ElementTree import Element, SubElement, indent, tostring

from question_bank.exchange.portable import xml_safe


def add(parent: Element, path: str, text: str = "", /, **attributes: str) -> Element:
    """Append new elements, each inside the last. The innermost takes the text and attributes."""
    for tag in path.split("/"):
        parent = SubElement(parent, tag)
    parent.text = xml_safe(text)
    parent.attrib = {name: xml_safe(value) for name, value in attributes.items()}
    return parent


def document(root: Element) -> bytes:
    indent(root)
    return bytes(tostring(root, encoding="UTF-8", xml_declaration=True))
