"""Brings other systems' catalogues into a project.

`import_files` does it all. To look before importing: `open_tables` gives a `Plan` for each table,
whose `mapping` may be replaced; `preview` shows one row by it; `import_plans` saves and runs it.
"""

from dmsite.importers.batch import Outcome
from dmsite.importers.mapping import Column, Layout, Mapping, target_fields
from dmsite.importers.plans import Plan
from dmsite.importers.run import import_files, import_plans, open_tables, preview
from dmsite.importers.session import Options

__all__ = [
    "Column",
    "Layout",
    "Mapping",
    "Options",
    "Outcome",
    "Plan",
    "import_files",
    "import_plans",
    "open_tables",
    "preview",
    "target_fields",
]
