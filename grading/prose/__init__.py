"""Finds key ideas in prose: words, then phrases, then the ideas that an answer is credited with."""
