"""Catalogues in XML: museum XML itself, Dublin Core and LIDO."""
