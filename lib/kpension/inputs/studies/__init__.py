"""What each study assumed, read from `data/studies/`."""
