"""Finding people in a list."""

from django.db.models import Q
from django.http import HttpRequest

_SEARCHED = ("name", "username", "email", "student_id")


def search_words(request: HttpRequest) -> str:
    return request.GET.get("q", "").replace("\0", "").strip()[:100]


def matching(words: str, through: str = "") -> Q:
    """Users who have each word somewhere. `through` leads to the user, as in "user__"."""
    return Q(
        *(
            Q(*((f"{through}{field}__icontains", word) for field in _SEARCHED), _connector=Q.OR)
            for word in words.split()
        )
    )
