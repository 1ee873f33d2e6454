"""Work with a course's grades."""
