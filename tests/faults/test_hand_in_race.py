"""Hand-ins that race, on a real PostgreSQL and Redis."""

import json

import psycopg
import pytest


@pytest.fixture
def site(full_installation, tie_rod_source):
    """An installation that holds six drafts of the tie rod, numbered from 1."""
    full_installation.python(f"""
        from django.core.management import call_command
        from grading.models import Submission
        from mdexam.accounts.models import User
        from question_bank.models import Bank, StoredVariant
        from question_bank.publishing import publish
        from question_bank.sheets import load_source, paper_variant

        call_command("migrate", verbosity=0)
        sheet = load_source({tie_rod_source!r}, "tie-rod.yaml")
        version = publish(Bank.objects.create(slug="own"), sheet)
        variant = StoredVariant.objects.create(version=version, given=paper_variant(sheet).given)
        student = User.objects.create_user("student")
        for _ in range(6):
            Submission.objects.create(student=student, variant=variant)
    """)
    return full_installation


@pytest.fixture
def query(site):
    def query(sql, *values):
        with psycopg.connect(site.environment["DATABASE_URL"], autocommit=True) as connection:
            return connection.execute(sql, values).fetchall()

    return query


def test_of_simultaneous_hand_ins_exactly_one_is_kept(site, query, redis_server):
    winners = site.python("""
        import json, threading
        from concurrent.futures import ThreadPoolExecutor
        from grading.models import Submission
        from grading.submissions import hand_in

        together = threading.Barrier(4)

        def race(text):
            won = {}
            for draft in list(Submission.objects.order_by("pk")):
                together.wait()
                if hand_in(draft, {"sigma": text}):
                    won[draft.pk] = text
            return list(won.items())

        with ThreadPoolExecutor(4) as pool:
            print(json.dumps(sorted(sum(pool.map(race, "1234"), []))))
    """)
    stored = query("SELECT id, answers ->> 'sigma' FROM grading_submission ORDER BY id")
    assert [tuple(winner) for winner in json.loads(winners)] == stored
    assert redis_server.queue_length("marking") == 6
