"""How a chunk ends early."""


class JobError(Exception):
    """The job cannot be done. The message is shown to the person who waits for it."""


class ClaimLostError(Exception):
    """This worker was taken for dead, and another has its job."""
