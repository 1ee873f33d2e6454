"""The site's own keys: signing with the newest, publishing them, and rotating."""

import secrets
import time
from collections.abc import Mapping
from datetime import timedelta
from functools import lru_cache
from typing import Any, cast

import jwt
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone
from jwt.algorithms import RSAAlgorithm

from mdexam.lms.models import SigningKey

GRACE = timedelta(days=7)

_MESSAGE_SECONDS = 300


def sign(claims: Mapping[str, object]) -> str:
    """A JSON Web Token of these claims, good for five minutes."""
    key, now = _current(), int(time.time())
    timed = {**claims, "iat": now, "exp": now + _MESSAGE_SECONDS}
    return jwt.encode(timed, _load(key.private_pem), "RS256", headers={"kid": key.kid})


def published() -> QuerySet[SigningKey]:
    _current()
    return SigningKey.objects.exclude(published_until__lte=timezone.now())


def key_set() -> dict[str, Any]:
    return {"keys": [_public_jwk(key) for key in published()]}


def rotate(*, withdraw_old: bool = False) -> SigningKey:
    """Sign with a new key. Old ones stay published for `GRACE`, unless they may have leaked."""
    key, now = _generate(), timezone.now()
    with transaction.atomic():
        keys = SigningKey.objects.all()
        (keys if withdraw_old else keys.filter(published_until__lte=now)).delete()
        keys.filter(published_until=None).update(published_until=now + GRACE)
        key.save()
    return key


def _current() -> SigningKey:
    return SigningKey.objects.filter(published_until=None).first() or rotate()


def _generate() -> SigningKey:
    pem = rsa.generate_private_key(public_exponent=65537, key_size=2048).private_bytes(
        serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    return SigningKey(kid=secrets.token_hex(8), private_pem=pem.decode())


@lru_cache(maxsize=16)  # loading checks the primes, which takes far longer than signing
def _load(pem: str) -> rsa.RSAPrivateKey:
    return cast(rsa.RSAPrivateKey, serialization.load_pem_private_key(pem.encode(), None))


def _public_jwk(key: SigningKey) -> dict[str, Any]:
    jwk = RSAAlgorithm.to_jwk(_load(key.private_pem).public_key(), as_dict=True)
    return {
        "kty": "RSA",
        "use": "sig",
        "alg": "RS256",
        "kid": key.kid,
        "n": jwk["n"],
        "e": jwk["e"],
    }
