"""The scripts on every page of a children's edition: ruby switch, reading aloud and glossary."""

from dmsite.children.glossary import Word
from dmsite.render.draft import Draft
from dmsite.render.markup import reading_html, ruby_html, script_json
from dmsite.render.statics import Files


def scripts(draft: Draft, glossary: list[Word]) -> Files:
    """Every page loads the terms; their meanings wait in a second file until one is tapped."""
    assets = f"{draft.edition.folder}assets"
    terms: dict[str, int] = {}
    for position, word in enumerate(glossary):
        for form in sorted(word.forms()):
            terms.setdefault(form, position)
    data = {"words": draft.words.starting("helper_"), "terms": terms}
    files = {f"{assets}/children.js": f"window.dmsiteChildren = {script_json(data)};\n"}
    draft.scripts += [f"{assets}/children.js", "assets/scripts/children/helpers.js"]
    if glossary:
        meanings = [(reading_html(w.term, w.reading), ruby_html(w.meaning)) for w in glossary]
        files[f"{assets}/meanings.js"] = f"dmsiteChildren.meanings = {script_json(meanings)};\n"
        draft.scripts.append("assets/scripts/children/glossary.js")
    return Files({path: text.encode() for path, text in files.items()})
