"""The pipeline: reads the catalogue, plans each edition, runs the jobs and updates the site."""
