"""The topics of machine design, in the order in which they are taught."""

_TITLES = {
    "design-basics": "Design basics and materials",
    "static-stress": "Static stress and failure",
    "bending": "Bending of beams",
    "trusses": "Trusses and frames",
    "impact": "Impact loading",
    "fatigue": "Fatigue",
    "shafts": "Shafts",
    "keys-and-couplings": "Keys and couplings",
    "rivets": "Riveted joints",
    "welds": "Welded joints",
    "bolts": "Bolted joints",
    "power-screws": "Power screws",
    "pressure-vessels": "Pressure vessels",
    "springs": "Springs",
    "flywheels": "Flywheels",
    "belts": "Belt drives",
    "gears": "Gears",
    "bearings": "Bearings",
}
_PLACES = {slug: place for place, slug in enumerate(_TITLES)}


def topic_title(slug: str) -> str:
    """A topic's name. An author's own topic is named after its slug.

    >>> topic_title("welds"), topic_title("disc-brakes")
    ('Welded joints', 'Disc brakes')
    """
    return _TITLES.get(slug) or slug.replace("-", " ").capitalize()


def teaching_order(slug: str) -> tuple[int, str]:
    """A key to sort topics by. Authors' own come last, alphabetically."""
    return _PLACES.get(slug, len(_PLACES)), slug
