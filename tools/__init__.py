"""Commands for working on the plugin. They are not part of its ZIP."""
