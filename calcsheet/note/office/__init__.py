"""An office's own folder of templates and words."""
