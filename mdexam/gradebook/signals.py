"""What the gradebook tells other apps."""

from django.dispatch import Signal

#: Sent with `item` and `student_ids`, inside the transaction, whenever a result changes, or an
#: item's release, scoring rule or maximum does.
grades_changed = Signal()
