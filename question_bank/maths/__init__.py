"""The formula language, quantities and units."""
