"""Turns the editions into the jobs that write the site."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from msgspec import structs

from dmsite.builder.output import OWNED, OWNED_TEXT
from dmsite.builder.parts import PARTS
from dmsite.builder.survey import logo_request
from dmsite.jobs import Job
from dmsite.pages.collections import tree_of
from dmsite.pages.sitemap import Sitemap
from dmsite.partners import describe_site
from dmsite.problems import InputError
from dmsite.render.draft import Draft
from dmsite.render.menu import menus
from dmsite.render.pages import PageJob, Renderer
from dmsite.render.site import Site
from dmsite.render.statics import Files, shared_files, theme_files
from dmsite.render.themes import Theme, template_sources


@dataclass(frozen=True)
class Plan:
    jobs: list[Job]
    has_own_templates: bool


@dataclass(frozen=True)
class _Planned:
    draft: Draft
    jobs: list[Job]
    paths: set[str]  # Its pages, from the edition's root.


def plan_site(drafts: Sequence[Draft], themes: Mapping[str, list[Theme]]) -> Plan:
    """The first draft is that of the edition at the site's root."""
    project, problems = drafts[0].project, drafts[0].problems
    planned = [_plan_edition(draft) for draft in drafts]
    jobs: list[Job] = [Files({".nojekyll": b"", OWNED: OWNED_TEXT.encode()})]
    jobs += shared_files(project, problems), describe_site(drafts)
    has_own_templates = False
    for one in planned:
        draft, chain = one.draft, themes[one.draft.edition.name]
        sources = template_sources(project, chain, problems)
        others = [other for other in planned if other is not one]
        site = _site(one, others, chain, draft.store.put(sources))
        if any(not source.built_in for versions in sources.values() for source in versions):
            has_own_templates = True
            problems.extend(Renderer(site, sources).templates.syntax_problems())
        jobs.append(theme_files(project, draft.edition, chain, problems))
        jobs += _completed(one, others, site)
    if base_url := drafts[0].settings.base_url:
        pages = [one.draft.edition.folder + path for one in planned for path in sorted(one.paths)]
        jobs.append(Sitemap(base_url, pages))
    return Plan(jobs, has_own_templates)


def _plan_edition(draft: Draft) -> _Planned:
    jobs: list[Job] = []
    for part in PARTS:
        start = len(jobs)
        try:
            jobs += part(draft)
        except InputError as error:  # The other parts may have problems to report too.
            draft.problems.extend(error.problems)
        draft.paths.update(*(job.paths() for job in jobs[start:] if isinstance(job, PageJob)))
    return _Planned(draft, jobs, draft.paths)


def _site(one: _Planned, others: list[_Planned], chain: list[Theme], templates: str) -> Site:
    draft = one.draft
    logo = draft.assets.get(logo_request(draft.edition))
    menu, footer = menus(draft, one.paths)
    return Site(
        edition=draft.edition,
        others=tuple(other.draft.edition for other in others),
        base_url=draft.settings.base_url or "",
        words=draft.settings.words,
        templates=templates,
        logo=logo.picture if logo else None,
        menu=menu,
        footer=footer,
        scripts=tuple(draft.scripts),
        tree=tree_of(draft) if any(theme.collection_tree for theme in chain) else None,
    )


def _completed(one: _Planned, others: list[_Planned], site: Site) -> Iterator[Job]:
    key = one.draft.store.put(site)
    for job in one.jobs:
        if isinstance(job, PageJob):
            paths = job.paths() if others else ()
            twins = (o.draft.edition.folder + p for o in others for p in paths if p in o.paths)
            yield structs.replace(job, site=key, twins=tuple(twins))
        else:
            yield job
