"""Handbook data, a module a table, with the solvers that look it up."""
