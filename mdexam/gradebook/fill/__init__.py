"""Filling in the gradebook that an LMS gave.

`reading` finds its columns and people, `matching` pairs those with students, `filling` decides each
cell, and `editing` changes those cells in the file's own bytes.
"""
