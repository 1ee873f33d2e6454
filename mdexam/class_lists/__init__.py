"""Reading class lists, with no Django: `tables` turns bytes into cells, `students` into people."""
