"""A course's own questions: publishing, history, sharing, images, import and export."""
