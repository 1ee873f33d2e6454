"""Long work, done in the background a chunk at a time, with progress to show."""
