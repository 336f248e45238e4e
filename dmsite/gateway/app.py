"""The gateway's pages: the form with each target's hits, and a full record."""

import asyncio
import re
from http import HTTPStatus
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup
from starlette.applications import Starlette
from starlette.requests import Request
from starlette.responses import HTMLResponse, RedirectResponse, Response
from starlette.routing import Route

from dmsite.crosswalks import ASPECTS, DUBLIN_CORE
from dmsite.files import bundled
from dmsite.gateway.asking import Answer, ask
from dmsite.gateway.form import LANGUAGES, LONGEST_BOX, MOST_WORDS, Form
from dmsite.gateway.items import web_link
from dmsite.model.text import plain, primary_language
from dmsite.problems import InputError, Problems
from dmsite.project import SETTINGS_FILE, Project
from dmsite.render.colours import accent_rules
from dmsite.render.statics import base_css, theme_css
from dmsite.render.themes import find_themes, lineage
from dmsite.settings import Localised, load_settings, localise
from dmsite.words import Words, built_in_words
from dmsite.z3950.codec import specification

FIRST_HITS, PAGE_HITS = 5, 20
_PAGES = Path(__file__).with_name("pages")
_JAPANESE = re.compile("[\u3041-\u30ff\u4e00-\u9fff]")
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; style-src 'self'; script-src 'self'; img-src http: https: data:;"
        " form-action 'self'; base-uri 'none'"
    ),
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
}


class Gateway:
    """Raises InputError if site.toml has errors, or names no target."""

    def __init__(self, project: Project, problems: Problems) -> None:
        settings = self._settings = load_settings(project, problems)
        problems.raise_errors()
        if not settings.targets:
            message = (
                "names no database for the gateway to search. Add [[targets]], and under it lines "
                'such as name = "Our museum", host = "127.0.0.1" and port = 2100.'
            )
            raise InputError.at(SETTINGS_FILE, None, message)
        self._words = {language: Words(language, False, settings.words) for language in LANGUAGES}
        self._templates = _environment()
        style = _style(project, settings.accent, problems)
        script = (bundled("templates") / "scripts" / "site.js").read_bytes()
        specification()
        self.app = Starlette(
            routes=[
                Route("/", self._search),
                Route("/record", self._record),
                Route("/style.css", Response(style, media_type="text/css")),
                Route("/site.js", Response(script, media_type="text/javascript")),
            ]
        )

    def _form(self, request: Request) -> Form:
        own = primary_language(self._settings.site_language)
        usual = own if own in LANGUAGES else LANGUAGES[0]
        return Form.read(request.query_params, len(self._settings.targets), usual)

    async def _search(self, request: Request) -> Response:
        form, answers = self._form(request), {}
        if form.question and not form.is_too_long:
            async with asyncio.TaskGroup() as group:
                tasks = {n: group.create_task(self._hits(form, n)) for n in form.chosen}
            answers = {position: task.result() for position, task in tasks.items()}
        return self._page("search.html", "./", form, answers=answers)

    async def _hits(self, form: Form, position: int) -> Answer:
        if form.only is None:
            start, count = 1, PAGE_HITS if len(form.chosen) == 1 else FIRST_HITS
        else:
            start, count = form.start, PAGE_HITS if position == form.only else 0
        return await ask(self._settings.targets[position], form.question, start, count, full=False)

    async def _record(self, request: Request) -> Response:
        """Z39.50 gives a record no address, so it is found again by its place among the hits."""
        form = self._form(request)
        if form.only is None or not form.question or form.is_too_long:
            return RedirectResponse(form.address())
        target = self._settings.targets[form.only]
        answer = await ask(target, form.question, form.start, 1, full=True)
        page = self._page("record.html", "record", form, answer=answer)
        if not answer.items:
            page.status_code = HTTPStatus.BAD_GATEWAY if answer.fault else HTTPStatus.NOT_FOUND
        return page

    def _page(self, template: str, page: str, form: Form, **values: object) -> Response:
        def local(text: Localised | None) -> str:
            return plain(localise(text, form.language, self._settings.site_language))

        html = self._templates.get_template(template).render(
            values,
            form=form,
            page=page,
            t=self._words[form.language],
            languages={language: words.language_name for language, words in self._words.items()},
            museum=local(self._settings.title),
            names=[local(target.name) for target in self._settings.targets],
        )
        return HTMLResponse(html, headers=_HEADERS)


def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(_PAGES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {"web_link": web_link, "lang": _language_attribute}
    environment.globals |= {
        "ASPECTS": ASPECTS,
        "DUBLIN_CORE": DUBLIN_CORE,
        "LONGEST_BOX": LONGEST_BOX,
        "MOST_WORDS": MOST_WORDS,
        "PAGE_HITS": PAGE_HITS,
        "WORDS": built_in_words(),
    }
    return environment


def _language_attribute(text: str) -> Markup:
    """Records do not say their language, but Japanese needs its own faces and voice."""
    return Markup(' lang="ja"' if 4 * len(_JAPANESE.findall(text)) > len(text) else "")


def _style(project: Project, accent: str | None, problems: Problems) -> str:
    gallery = lineage(find_themes(None, problems), "gallery", SETTINGS_FILE, None)
    css = base_css(project, problems) + theme_css(project, gallery, problems)
    own = (_PAGES / "gateway.css").read_text(encoding="utf-8")
    return css + (accent_rules(accent, css) if accent else "") + own
