"""Builds the site and sends it to a host, or packs it for sending by hand."""

from dmsite.deploy.archive import write_zip
from dmsite.deploy.run import TARGETS, Deployment, Request, deploy

__all__ = ["TARGETS", "Deployment", "Request", "deploy", "write_zip"]
