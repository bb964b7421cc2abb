"""The page, charts and maps that all reports share."""
