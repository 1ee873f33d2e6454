import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("question_bank", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Submission",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("answers", models.JSONField(default=dict, help_text="The text typed, by step.")),
                (
                    "policy",
                    models.JSONField(default=dict, help_text="The marking policy that applies."),
                ),
                (
                    "status",
                    models.CharField(
                        choices=[("draft", "Draft"), ("queued", "Queued"), ("marked", "Marked")],
                        default="draft",
                        max_length=16,
                    ),
                ),
                (
                    "score",
                    models.DecimalField(blank=True, decimal_places=4, max_digits=10, null=True),
                ),
                (
                    "max_score",
                    models.DecimalField(blank=True, decimal_places=4, max_digits=10, null=True),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("submitted_at", models.DateTimeField(blank=True, null=True)),
                ("marked_at", models.DateTimeField(blank=True, null=True)),
                ("enqueued_at", models.DateTimeField(editable=False, null=True)),
                ("claimed_at", models.DateTimeField(editable=False, null=True)),
                ("claims", models.PositiveIntegerField(default=0, editable=False)),
                (
                    "student",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="submissions",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "variant",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="submissions",
                        to="question_bank.storedvariant",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Mark",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("step_id", models.TextField()),
                ("position", models.PositiveSmallIntegerField()),
                (
                    "verdict",
                    models.CharField(
                        help_text="A value of grading.results.Verdict.", max_length=32
                    ),
                ),
                ("score", models.DecimalField(decimal_places=4, max_digits=10)),
                ("max_score", models.DecimalField(decimal_places=4, max_digits=10)),
                ("reason", models.TextField(help_text="A stable code for the rule that decided.")),
                (
                    "mistake",
                    models.TextField(
                        blank=True, help_text="The named mistake that was made, if any."
                    ),
                ),
                ("feedback", models.TextField(blank=True)),
                ("expected", models.TextField(blank=True)),
                ("read_as", models.TextField(blank=True)),
                (
                    "submission",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="marks",
                        to="grading.submission",
                    ),
                ),
            ],
            options={
                "ordering": ("position",),
            },
        ),
        migrations.AddIndex(
            model_name="submission",
            index=models.Index(
                condition=models.Q(("status", "queued")),
                fields=["enqueued_at"],
                name="awaiting_marks",
            ),
        ),
        migrations.AddConstraint(
            model_name="mark",
            constraint=models.UniqueConstraint(
                fields=("submission", "step_id"), name="one_mark_a_step"
            ),
        ),
    ]
