import json
from pathlib import Path


def test_the_locks_decide_each_race_and_without_them_it_is_lost(
    installation, postgres_server, tie_rod_source
):
    installation.environment["DATABASE_URL"] = postgres_server.new_database()
    printed = installation.python(f"""
        import json, sys
        from django.core.management import call_command
        call_command("migrate", verbosity=0)
        sys.path.insert(0, {str(Path(__file__).parents[2])!r})
        from tests.faults.exam_races import run
        print(json.dumps(run({tie_rod_source!r})))
    """)
    assert json.loads(printed) == {
        "double_start": [2, 1],
        "double_submit": [1, 2],
        "save_against_expiry": ["wrong", "blank"],
        "two_workers": ["final", "being_marked"],
        "sweep_against_marks": [True, False],
    }
