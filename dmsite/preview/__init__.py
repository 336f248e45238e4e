"""`dmsite serve`: the site on loopback, rebuilt and reloaded whenever its sources change."""
