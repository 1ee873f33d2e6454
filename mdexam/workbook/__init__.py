"""A submission as the templates in `workbook/` and `steps/` show it, in any part of the site."""
