"""dmsite turns a museum's catalogue into a website."""
