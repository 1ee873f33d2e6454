"""What the LMS link tells other apps."""

from django.dispatch import Signal

#: Sent with `placement` and `student_ids`, inside the transaction, when a placement gains its line
#: item (`student_ids` is None: everybody) or students gain identities.
placement_ready = Signal()
