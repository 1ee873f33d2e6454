"""The user, and what guards their password."""

from typing import ClassVar

from django.contrib.auth import models as auth
from django.db import models
from django.db.models.functions import Lower


class UserManager(auth.UserManager["User"]):
    @classmethod
    def normalize_email(cls, email: str | None) -> str:
        return (email or "").strip().lower()

    def get_by_natural_key(self, username: str | None) -> "User":
        """Find whoever signs in with this username or, failing that, this email, in any case."""
        typed = User.normalize_username(username or "")
        users = self.alias(login=Lower("username"), address=Lower("email"))
        return users.filter(login=typed).first() or users.exclude(email="").get(address=typed)


class User(auth.AbstractUser):
    """A person. What they may do depends on their membership of each course."""

    # Many names do not split into a first and a last.
    first_name = None  # type: ignore[assignment]
    last_name = None  # type: ignore[assignment]
    name = models.CharField(max_length=200, blank=True)
    student_id = models.CharField("student ID", max_length=64, blank=True)
    is_instructor = models.BooleanField("may create courses", default=False)

    objects: ClassVar[UserManager] = UserManager()

    class Meta:
        constraints = (
            models.UniqueConstraint(
                Lower("username"),
                name="unique_username",
                violation_error_message="Somebody already has that username.",
            ),
            models.UniqueConstraint(
                Lower("email"),
                condition=~models.Q(email=""),
                name="unique_email",
                violation_error_message="Somebody already has that email address.",
            ),
        )

    def __str__(self) -> str:
        return self.name or self.username

    @classmethod
    def normalize_username(cls, username: str) -> str:
        # Stored in lower case, because SQLite can fold only ASCII letters.
        return super().normalize_username(username).strip().lower()

    @property
    def may_create_courses(self) -> bool:
        return self.is_instructor or self.is_superuser

    def get_full_name(self) -> str:
        return str(self)

    def get_short_name(self) -> str:
        return str(self)


class PasswordLink(models.Model):
    """A single-use link for choosing a password. Only a digest of its code is kept."""

    user = models.ForeignKey(User, models.CASCADE, related_name="password_links")
    digest = models.CharField(max_length=64, unique=True)
    expires_at = models.DateTimeField(db_index=True)
    #: An instructor's link lapses once the account is more than that instructor's student.
    is_from_instructor = models.BooleanField(default=False)

    def __str__(self) -> str:
        return f"Password link for {self.user}"


class Allowance(models.Model):
    """How much of a throttle's allowance somebody has used, as the time when all of it is back."""

    digest = models.CharField(max_length=64, primary_key=True)
    restored_at = models.DateTimeField(db_index=True)

    def __str__(self) -> str:
        return f"Allowance restored at {self.restored_at}"
