"""Photos that members upload, such as freehand sketches."""
