"""What follows from what in lines of algebra, and the milestones that they reach."""
