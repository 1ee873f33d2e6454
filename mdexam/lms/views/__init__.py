"""The pages: those that an LMS opens, the course staff's, and the administrator's."""
