"""Banks on their way in and out: folders, zips, and the formats of other systems."""
