"""What a question is: its maths, solvers, figures, file format and the shipped library."""
