"""Pictures, sound, film and documents, from the museum's originals to published files."""

from dmsite.media.cluster import cluster_runner
from dmsite.media.seals import Seal, check_seals, seals_of
from dmsite.media.stage import Prepared, Use, prepare

__all__ = ["Prepared", "Seal", "Use", "check_seals", "cluster_runner", "prepare", "seals_of"]
