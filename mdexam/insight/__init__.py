"""What a class's marks say about the questions."""
