"""Travel times: by road, in a straight line or from a table."""
