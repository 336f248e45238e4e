"""Z39.50, modelled on the CIMI profile, and SRU: a server for the main edition, and a client."""
