"""The Study group: from today's stations to what should change."""
