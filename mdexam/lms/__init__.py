"""The site as an LTI 1.3 tool: registration, launches, deep links and class lists."""
