"""The curator's questions about an object, each with its answer."""

from itertools import zip_longest

from dmsite.editions.cards import Text, text_of
from dmsite.editions.views import View
from dmsite.model.text import primary_language

Question = tuple[Text, Text | None]


def questions_of(view: View) -> list[Question]:
    """Questions and answers are chosen apart, so an answer for other readers is not used."""
    questions = view.values("Question")
    if not questions:
        return []
    readers = questions[0].priority, primary_language(questions[0].lang)
    answers = [
        a for a in view.values("Answer") if (a.priority, primary_language(a.lang)) == readers
    ]
    return [
        (Text(question.text, question.lang, question.reading), text_of(answer))
        for question, answer in zip_longest(questions, answers[: len(questions)])
    ]
