from decimal import Decimal

from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("courses", "0001_initial"),
        ("question_bank", "0002_shuffle"),
    ]

    operations = [
        migrations.RemoveConstraint(
            model_name="course",
            name="shares_from_0_to_1",
        ),
        migrations.AddField(
            model_name="course",
            name="arithmetic_share",
            field=models.DecimalField(
                decimal_places=2,
                default=Decimal("0.5"),
                help_text="In free working, what a right substitution with a wrong result earns, 0 to 1.",
                max_digits=3,
            ),
        ),
        migrations.AddField(
            model_name="course",
            name="bare_answer_earns_all",
            field=models.BooleanField(
                default=False,
                help_text="In free working, a right answer with no working earns the steps behind it.",
            ),
        ),
        migrations.AddConstraint(
            model_name="course",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("arithmetic_share__range", (0, 1)),
                    ("follow_through_share__range", (0, 1)),
                    ("unit_missing_share__range", (0, 1)),
                ),
                name="shares_from_0_to_1",
                violation_error_message="A share of the marks lies between 0 and 1.",
            ),
        ),
    ]
