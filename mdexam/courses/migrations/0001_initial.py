from decimal import Decimal

import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models

import mdexam.courses.models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("question_bank", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Course",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("slug", models.SlugField(unique=True)),
                ("title", models.CharField(max_length=200)),
                (
                    "time_zone",
                    models.CharField(
                        default="UTC",
                        max_length=64,
                        validators=[mdexam.courses.models.validate_time_zone],
                    ),
                ),
                (
                    "decimal_comma",
                    models.BooleanField(default=False, help_text="Students write 1,5 for 1.5."),
                ),
                (
                    "follow_through_share",
                    models.DecimalField(
                        decimal_places=2,
                        default=Decimal("1"),
                        help_text="What a right method earns on the student's own wrong values, from 0 to 1.",
                        max_digits=3,
                    ),
                ),
                (
                    "unit_missing_share",
                    models.DecimalField(
                        decimal_places=2,
                        default=Decimal("0.5"),
                        help_text="What a right number earns without its unit, from 0 to 1.",
                        max_digits=3,
                    ),
                ),
                (
                    "banks",
                    models.ManyToManyField(
                        blank=True, related_name="courses", to="question_bank.bank"
                    ),
                ),
            ],
            options={
                "ordering": ("title", "slug"),
            },
        ),
        migrations.CreateModel(
            name="Membership",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "role",
                    models.CharField(
                        choices=[
                            ("student", "Student"),
                            ("assistant", "Assistant"),
                            ("instructor", "Instructor"),
                        ],
                        default="student",
                        max_length=16,
                    ),
                ),
                (
                    "course",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="memberships",
                        to="courses.course",
                    ),
                ),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="memberships",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
        ),
        migrations.AddConstraint(
            model_name="course",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("follow_through_share__range", (0, 1)), ("unit_missing_share__range", (0, 1))
                ),
                name="shares_from_0_to_1",
                violation_error_message="A share of the marks lies between 0 and 1.",
            ),
        ),
        migrations.AddConstraint(
            model_name="membership",
            constraint=models.UniqueConstraint(fields=("course", "user"), name="one_role_each"),
        ),
    ]
