"""A class sits a paper against the real server. See docs/performance.md."""
