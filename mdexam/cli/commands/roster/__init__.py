"""Work with class lists."""
