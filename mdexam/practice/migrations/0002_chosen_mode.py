from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("practice", "0001_initial"),
    ]

    operations = [
        migrations.AddField(
            model_name="practiceattempt",
            name="chosen_mode",
            field=models.CharField(
                blank=True,
                choices=[("guided", "guided steps"), ("free", "a blank page")],
                help_text="The mode that the student chose, if they did. Asking for the steps leaves it.",
                max_length=16,
            ),
        ),
    ]
