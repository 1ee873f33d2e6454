from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("grading", "0003_overrides"),
    ]

    operations = [
        migrations.AddField(
            model_name="submission",
            name="mode",
            field=models.CharField(
                choices=[("guided", "guided steps"), ("free", "a blank page")],
                default="guided",
                max_length=16,
            ),
        ),
    ]
