"""The pages that every site has: home, objects, collections, the 404 page and the sitemap."""
