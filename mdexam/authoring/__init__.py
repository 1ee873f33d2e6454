"""Writing questions in the browser: drafts, the editor, and pasted solutions."""
