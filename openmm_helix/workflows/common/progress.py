"""What a workflow tells of itself while it runs."""


class Progress:
    """Listens and does nothing. The command line has its own."""

    def say(self, message: str) -> None:
        """A line worth keeping."""

    def update(self, done: float, seconds_left: float | None, detail: str) -> None:
        """`done` is a fraction of the expected work."""
